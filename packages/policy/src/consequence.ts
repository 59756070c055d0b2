/** What a change does to traffic, as the sentences that a review opens with. */
import { capitalise } from '@parapet/model/schema/shape';

import { conditionsOf, describeTraffic, type Side, type Traffic } from './describe.ts';
import { inWords } from './findings.ts';
import type { BypassedTraffic, PolicyImpact, TrafficChange, TranslationChange, TranslationTarget } from './impact.ts';
import { describeRule, type Packet, type RuleReference } from './policy.ts';

export interface Consequence {
  /** `diverts` sends traffic somewhere else than before. `translates` begins or ends a translation. */
  kind: 'opens' | 'bypassed' | 'diverts' | 'blocks' | 'translates';
  /** Long lists are cut short here, and given whole in `traffic`. */
  sentence: string;
  /** It depends on something without known addresses. */
  doubtful: boolean;
  traffic: string[];
  /** Which rules bring it about. */
  reasons: string[];
  example: Packet;
}

/** The order in which a reader needs them. */
const KINDS: Consequence['kind'][] = ['opens', 'bypassed', 'diverts', 'blocks', 'translates'];
const LISTED = 3;
const PARTS = ['service', 'destination', 'source'] as const;
const SIDES: Record<Side, string> = {
  outside: 'the internet',
  inside: 'the internal networks',
  edge: 'the edge itself',
};

interface Phrases {
  service: string;
  source: string;
  destination: string;
  /** The destination is a whole side, or anywhere. */
  outbound: boolean;
}

/** Traffic of which the same is to be said. Pieces with equal `wording` may share a sentence. */
interface Piece extends Omit<Consequence, 'sentence'> {
  set: Traffic;
  parts: Record<(typeof PARTS)[number], string[]>;
  say(phrases: Phrases): string;
  /** Earlier rules take some of it. */
  partial: boolean;
  wording: string;
}

function few(items: string[]): string {
  const rest = items.length - LISTED;
  return inWords(rest > 1 ? [...items.slice(0, LISTED), `${rest} more`] : items, Infinity);
}

function isOpen(addresses: string): boolean {
  return addresses.startsWith('any');
}

function addressPhrase(lists: string[], side: Side | undefined, anywhere: string): string {
  const [first = ''] = lists;
  if (!isOpen(first)) return few([...new Set(lists.flatMap((list) => list.split(', ')))]);
  const excepted = first.split(' except ')[1]?.split(', ') ?? [];
  const but =
    excepted.length > 1 ? ` (with ${excepted.length} exceptions)` : excepted[0] ? ` (but not ${excepted[0]})` : '';
  return (side ? SIDES[side] : anywhere) + but;
}

function sentenceOf({ set, parts, say, partial }: Piece): string {
  const [fromAnywhere, outbound] = [isOpen(set.source), isOpen(set.destination)];
  const unsaid = (names: string | undefined, said: unknown): string | undefined =>
    said || names === 'any interface' ? undefined : names;
  const conditions = conditionsOf({
    ...set,
    arrivesOn: unsaid(set.arrivesOn, fromAnywhere && set.fromSide),
    leavesOn: unsaid(set.leavesOn, outbound && set.toSide),
  });
  const words = say({
    service: few(parts.service.map((service) => service.replace(/^any/, 'every service'))),
    source: addressPhrase(parts.source, set.fromSide, 'everyone'),
    destination: addressPhrase(parts.destination, set.toSide, 'any address'),
    outbound,
  });
  return `${[words, ...conditions, ...(partial ? ['unless an earlier rule decides'] : [])].join(', ')}.`;
}

/** Joins pieces that differ in one part only, which is exact. A part that says what it lacks is never joined. */
function joined(pieces: Piece[], part: (typeof PARTS)[number]): Piece[] {
  const groups = new Map<string, Piece>();
  for (const piece of pieces) {
    const { set, parts, wording, partial } = piece;
    const own = parts[part].some((value) => value.includes('any')) ? parts[part] : undefined;
    const key = JSON.stringify([wording, partial, conditionsOf(set), { ...parts, [part]: own }]);
    const group = groups.get(key);
    groups.set(
      key,
      group
        ? {
            ...group,
            parts: { ...group.parts, [part]: [...new Set([...group.parts[part], ...parts[part]])] },
            traffic: [...new Set([...group.traffic, ...piece.traffic])],
            reasons: [...new Set([...group.reasons, ...piece.reasons])],
          }
        : piece,
    );
  }
  return [...groups.values()];
}

function piecesOf(
  { traffic, example }: { traffic: Traffic[]; example: Packet },
  about: Pick<Piece, 'kind' | 'say' | 'partial' | 'reasons'> & { doubtful?: boolean },
): Piece[] {
  const wording = about.say({ service: '', source: '', destination: '', outbound: false });
  return traffic.map((set) => ({
    doubtful: false,
    ...about,
    set,
    wording,
    example,
    traffic: [describeTraffic(set)],
    parts: { service: [set.service], source: [set.source], destination: [set.destination] },
  }));
}

/** A rule may have another number before and after the change, so its name alone serves where it has one. */
function nameOf(rule: RuleReference): string {
  return rule.name && rule.position !== undefined ? `“${rule.name}”` : describeRule(rule);
}

function exceptions(except: RuleReference[]): string[] {
  return except.length > 0 ? [`Part of it goes first to ${few(except.map(nameOf))}.`] : [];
}

function verdictPieces(change: TrafficChange, kind: 'opens' | 'blocks'): Piece[] {
  const { before, after, except, certain } = change;
  const [does, did] = kind === 'opens' ? ['allows', 'denied'] : ['denies', 'allowed'];
  const earlier = before.name || before.position === undefined ? nameOf(before) : `what was rule ${before.position}`;
  const decides = capitalise(describeRule(after));
  const verb = (sure: string, unsure: string): string => (certain ? sure : `May ${unsure}`);

  return piecesOf(change, {
    kind,
    doubtful: !certain,
    partial: certain && except.length > 0,
    reasons: [
      before.id === after.id
        ? `${decides} ${does} it, and ${did} it before.`
        : `${decides} ${does} it. Before, ${earlier} ${did} it.`,
      ...exceptions(except),
      ...(certain ? [] : ['It is not certain, because a rule names something without known addresses, such as a VM.']),
    ],
    say({ service, source, destination, outbound }) {
      if (kind === 'blocks') return `${verb('Blocks', 'block')} ${service} from ${source} to ${destination}`;
      return outbound
        ? `${verb('Lets', 'let')} ${source} reach ${destination} with ${service}`
        : `${verb('Opens', 'open')} ${service} on ${destination} to ${source}`;
    },
  });
}

function bypassPieces(bypass: BypassedTraffic): Piece[] {
  const { by, rule, alsoAcceptedBy: also } = bypass;
  return piecesOf(bypass, {
    kind: 'bypassed',
    partial: false,
    reasons: [
      `${capitalise(describeRule(by))} allows it before ${describeRule(rule)} can deny it.`,
      ...(also ? [`So does ${describeRule(also)}, so the deny rule has to move above that too.`] : []),
    ],
    say: ({ service, source, destination }) =>
      `A generated rule still lets ${source} reach ${destination} with ${service}`,
  });
}

function targetOf({ address, port, rule }: TranslationTarget): string {
  return address ? address + (port ? `:${port}` : '') : port ? `port ${port}` : describeRule(rule);
}

function translationPieces(change: TranslationChange): Piece[] {
  const { kind, before, after, except } = change;
  const [was, is] = [before && targetOf(before), after && targetOf(after)];
  const instead = was ? ` instead of ${was}` : '';

  return piecesOf(change, {
    kind: before && after ? 'diverts' : 'translates',
    partial: except.length > 0,
    reasons: [
      ...(after ? [`${capitalise(describeRule(after.rule))} takes it.`] : []),
      ...(before && before.rule.id !== after?.rule.id ? [`Before, ${nameOf(before.rule)} took it.`] : []),
      ...exceptions(except),
    ],
    say({ service, source, destination, outbound }) {
      if (kind === 'dnat') {
        const what = `${service} for ${destination}${source === 'everyone' ? '' : ` from ${source}`}`;
        return is ? `Sends ${what} to ${is}${instead}` : `Stops sending ${what} to ${was}`;
      }
      const what = `${service} from ${source}${outbound && destination === 'any address' ? '' : ` to ${destination}`}`;
      return is ? `Gives ${what} the source ${is}${instead}` : `Stops giving ${what} the source ${was}`;
    },
  });
}

/** Of equal kinds, what comes from outside is first, and what the edge itself sends is last. */
function rankOf({ kind, set: { fromSide, source } }: Piece): number {
  const exposure = fromSide === 'edge' ? 2 : fromSide !== 'inside' && isOpen(source) ? 0 : 1;
  return KINDS.indexOf(kind) * 3 + exposure;
}

/** Told piece by piece, this would speak of exceptions and earlier rules, of which there are none left. */
function allOpened(allowed: TrafficChange[]): Consequence[] {
  return allowed.slice(0, 1).map(({ example }) => ({
    kind: 'opens',
    sentence: 'Turns the firewall off, which lets all traffic through.',
    doubtful: false,
    traffic: [...new Set(allowed.flatMap(({ traffic }) => traffic.map((set) => describeTraffic(set))))],
    reasons: [
      ...new Set(allowed.map(({ before }) => `${capitalise(describeRule(before))} no longer denies anything.`)),
    ],
    example,
  }));
}

/** The gravest first. Nothing, when every packet keeps its verdict and its way. */
export function consequencesOf({ switchedOff, allowed, denied, bypassed, translations }: PolicyImpact): Consequence[] {
  const pieces = [
    ...(switchedOff ? [] : allowed.flatMap((change) => verdictPieces(change, 'opens'))),
    ...denied.flatMap((change) => verdictPieces(change, 'blocks')),
    ...bypassed.flatMap(bypassPieces),
    ...translations.flatMap(translationPieces),
  ];
  const told = PARTS.reduce(joined, pieces)
    .toSorted((one, other) => rankOf(one) - rankOf(other))
    .map((piece) => {
      const { kind, doubtful, traffic, reasons, example } = piece;
      return { kind, sentence: sentenceOf(piece), doubtful, traffic, reasons, example };
    });
  return switchedOff ? [...allOpened(allowed), ...told] : told;
}
