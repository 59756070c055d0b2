import type { Switches } from './switches.ts';
import type { Node } from './xml.ts';

export type Role = 'super_user' | 'enterprise_admin' | 'security_admin' | 'vshield_admin' | 'auditor';

export interface Account {
  userId: string;
  password: string;
  /** Not only a `Role`: newer managers have more. */
  role: string;
  /** Datacenter ids. Missing means global. */
  scope?: string[] | undefined;
  enabled: boolean;
  fullname?: string | undefined;
  email?: string | undefined;
}

export type Health = 'GREEN' | 'YELLOW' | 'RED' | 'GREY';
export type Purpose = 'web' | 'pci' | 'office' | 'partner' | 'remote' | 'dev' | 'management';

/** What a seeded edge is for, from which each feature makes up its configuration. */
export interface Blueprint {
  number: number;
  purpose: Purpose;
  /** On vnic 0: the primary address and then the secondary ones. */
  publicAddresses: string[];
  gateway: string;
  /** The first three octets of the /24 on each of vnics 1, 2 and so on. The edge is `.1`. */
  subnets: { name: string; prefix: string }[];
}

export interface Edge {
  id: string;
  /** The `edge` document. A seeded edge gains each feature when it is first used, which keeps large estates small. */
  config: Node;
  /** Missing on edges that were loaded or installed. */
  blueprint?: Blueprint | undefined;
  /** Loaded from saved XML, and served as it stands. */
  loaded: boolean;
  health: Health;
  /** The appliance's generation. API 3.0 does not serve 5.0. */
  vmVersion: string;
  /** A write is under way. */
  busy: boolean;
  /** Firewall rule ids are never used again. */
  lastRuleId?: number;
  firstAddedRuleId?: number;
}

export interface AuditRecord {
  timestamp: number;
  userName: string;
  method: string;
  path: string;
  status: number;
  /** The handler has not finished. */
  pending?: boolean;
}

export interface EstateOptions {
  /** User rules on each seeded edge. By default, as many as its purpose calls for. */
  rules?: number | undefined;
}

/** Everything that the simulated manager holds. */
export class Estate {
  readonly switches: Switches;
  readonly options: EstateOptions;
  readonly accounts = new Map<string, Account>();
  /** How often each account was turned away, by user id. A directory would lock it after a few. */
  readonly wrongPasswords = new Map<string, number>();
  /** Names by id. */
  readonly datacenters = new Map<string, string>();
  readonly edges = new Map<string, Edge>();
  /** Every write that reached a handler, oldest first. */
  readonly audit: AuditRecord[] = [];
  /** For tests that need to know whose write did what. It is called as each write takes effect. */
  onWrite: ((userId: string) => void) | undefined;
  readonly #counters = new Map<string, number>();

  constructor(switches: Switches, options: EstateOptions) {
    this.switches = switches;
    this.options = options;
  }

  /** `ipset-1`, `ipset-2` and so on. */
  nextId(prefix: string): string {
    const count = (this.#counters.get(prefix) ?? 0) + 1;
    this.#counters.set(prefix, count);
    return `${prefix}-${count}`;
  }

  /** Keeps `nextId` clear of an id that came from elsewhere. */
  reserveId(id: string): void {
    const [, prefix = '', count] = /^(.*)-(\d+)$/.exec(id) ?? [];
    this.#counters.set(prefix, Math.max(this.#counters.get(prefix) ?? 0, Number(count ?? 0)));
  }
}

/** State that one area keeps for an estate or an edge, made when first asked for. */
export function statePart<Owner extends object, State>(make: (owner: Owner) => State): (owner: Owner) => State {
  const states = new WeakMap<Owner, State>();
  return (owner) => {
    const state = states.get(owner) ?? make(owner);
    states.set(owner, state);
    return state;
  };
}
