/** What imports share: PEM text is read, so that the review and the journal can say what it holds. */
import { currentTime } from '../../clock.ts';
import type { Names } from '../../schema/difference.ts';
import { MAX_PEM_LENGTH, pemBodies } from './pem.ts';
import type { PemLabel, Summary } from './x509.ts';

export interface PemContext<Item> {
  /** What the edge has already. */
  held: Item[];
  /** One for each block. Nothing if any is unreadable. */
  summarise(pem: string): Summary[] | undefined;
}

export async function pemContext<Item>(label: PemLabel, listing: Promise<Item[]>): Promise<PemContext<Item>> {
  const [{ summaryOf }, held] = await Promise.all([import('./x509.ts'), listing]);

  return {
    held,
    summarise(pem) {
      if (pem.length > MAX_PEM_LENGTH) return undefined;
      const summaries = pemBodies(pem, label).map((base64) => summaryOf(label, base64));
      return summaries.every((summary) => summary !== undefined) ? summaries : undefined;
    },
  };
}

function dayOf(date: Date): string {
  return date.toISOString().slice(0, 10);
}

export function pemNames(context: PemContext<unknown>): Names {
  const describe = ({ name, issuer, until }: Summary): string =>
    [name, issuer && `issued by ${issuer}`, until && `valid until ${dayOf(until)}`].filter(Boolean).join(', ');
  return (pem) => context.summarise(pem)?.map(describe).join('\n');
}

export function pemProblem(pem: string, context: PemContext<unknown>): string | undefined {
  return context.summarise(pem) ? undefined : 'This cannot be read. Check that no line is missing or changed.';
}

export function pemWarnings({ after }: { after?: { pemEncoding: string } }, context: PemContext<unknown>): string[] {
  return (context.summarise(after?.pemEncoding ?? '') ?? []).flatMap(({ name, until }) =>
    until && until.getTime() < currentTime() ? [`${name} is out of date since ${dayOf(until)}.`] : [],
  );
}
