/** Ways to make the simulator behave as badly as real managers have. Tests set them; so does `--switch name=value`. */
export interface Switches {
  /** Added to every reply. */
  latencyMs: number;

  /** The most items on a page, whatever is asked for. */
  maxPageSize: number;
  noPagingInfo: boolean;
  /** The edge list has no health, as on 5.x it may not. */
  noStatusInList: boolean;
  /** Empty wrappers and values are left out instead of being sent empty. */
  omitEmpty: boolean;
  /** Each feature, when first used, holds an element that no client knows. */
  unknownElements: boolean;
  /** Read at start: names and descriptions that look like numbers, or hold markup and control characters. */
  oddText: boolean;
  /** IP sets take IPv6 entries, as those of the successor product do. */
  ipv6InSets: boolean;
  /** How keys read back, and what becomes of a mask that is written. */
  secrets: 'clear' | 'masked-kept' | 'masked-stored';
  unquotedEtag: boolean;
  wrongPassword: '401' | '401-html' | '403' | '403-html';
  /** What an auditor is refused about users: `role/{id}`, their records as well, or nothing. */
  auditorsRefused: 'role' | 'users' | 'nothing';
  errorStyle: 'error' | 'errors' | 'Errors' | 'code' | 'empty' | 'html' | 'status-200';
  /** The answer to a call whose `Accept` names neither XML nor JSON. */
  withoutAccept: 'xml' | 'json' | '406';
  /** The App firewall's lists of protocols come without the root around them. */
  bareProtocolList: boolean;
  /** Read at start. */
  tls10Only: boolean;
  /** Answer the calls that tell the products apart as NSX for vSphere does, which was in JSON before 6.2.3. */
  product: 'vshield' | 'nsx' | 'nsx-json';

  /** The faults below strike only calls whose `METHOD /path` matches this pattern... */
  only: string;
  /** ...and only this many times. Negative means always. */
  times: number;
  /** Answer with this status and do nothing. */
  failWith: number;
  /** Answer writes with 403. */
  forbidWrites: boolean;
  /** Close the connection and do nothing. */
  dropCalls: boolean;
  /** Send the first half of a reply as if it were whole. */
  cutReplies: boolean;
  /** A write takes this long, and other writes to its edge get 409 meanwhile. */
  busyMs: number;
  /** Apply a write, and answer this much later. */
  lateMs: number;
  /** Accept a write and never apply it. */
  ignoreWrites: boolean;
  /** Someone else adds a rule just after a firewall is read. */
  editAfterRead: boolean;
}

export const DEFAULT_SWITCHES: Readonly<Switches> = {
  latencyMs: 0,
  maxPageSize: 5000,
  noPagingInfo: false,
  noStatusInList: false,
  omitEmpty: false,
  unknownElements: false,
  oddText: false,
  ipv6InSets: false,
  secrets: 'clear',
  unquotedEtag: false,
  wrongPassword: '401',
  auditorsRefused: 'role',
  errorStyle: 'error',
  withoutAccept: 'xml',
  bareProtocolList: false,
  tls10Only: false,
  product: 'vshield',
  only: '',
  times: -1,
  failWith: 0,
  forbidWrites: false,
  dropCalls: false,
  cutReplies: false,
  busyMs: 0,
  lateMs: 0,
  ignoreWrites: false,
  editAfterRead: false,
};

const CHOICES: Record<string, string[]> = {
  secrets: ['clear', 'masked-kept', 'masked-stored'],
  wrongPassword: ['401', '401-html', '403', '403-html'],
  auditorsRefused: ['role', 'users', 'nothing'],
  errorStyle: ['error', 'errors', 'Errors', 'code', 'empty', 'html', 'status-200'],
  withoutAccept: ['xml', 'json', '406'],
  product: ['vshield', 'nsx', 'nsx-json'],
};

/** Reads `name` or `name=value`. */
export function parseSwitch(text: string): Partial<Switches> {
  const [name = '', value] = text.split(/=(.*)/);
  const usual = new Map(Object.entries(DEFAULT_SWITCHES)).get(name);
  if (usual === undefined)
    throw new Error(`There is no switch "${name}". Choose from: ${Object.keys(DEFAULT_SWITCHES).join(', ')}.`);

  const choices = typeof usual === 'boolean' ? ['true', 'false'] : CHOICES[name];
  if (choices && !choices.includes(value ?? 'true'))
    throw new Error(`The switch "${name}" takes one of: ${choices.join(', ')}.`);
  if (typeof usual === 'number' && !/^-?\d+$/.test(value ?? ''))
    throw new Error(`The switch "${name}" takes a whole number.`);

  return {
    [name]: typeof usual === 'boolean' ? value !== 'false' : typeof usual === 'number' ? Number(value) : (value ?? ''),
  };
}

/** Whether a fault that is switched on strikes this call, counting it if so. */
export function strikes(switches: Switches, on: boolean | number, callLine: string): boolean {
  if (!on || switches.times === 0 || !new RegExp(switches.only).test(callLine)) return false;
  if (switches.times > 0) switches.times--;
  return true;
}
