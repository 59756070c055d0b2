/** These reach anyone who asks `/readyz`, so they name no host or folder. The log has the driver's own words. */
const CAUSES = {
  unreachable: "Parapet's database cannot be reached.",
  silent: "Parapet's database does not answer.",
  refusing: "Parapet's database refuses connections.",
  overloaded: "Parapet's database has run out of connections or memory.",
  locked: "Parapet's database is locked by another program.",
  full: "The disk of Parapet's database is full.",
  'read-only': "Parapet's database cannot be written: it is read-only.",
  io: "The disk of Parapet's database fails to read or write, and may be full.",
  damaged: "Parapet's database is damaged.",
} as const;

export type OutageKind = keyof typeof CAUSES;

/** The database failed through no fault of the statement. A write that fails so may have been stored all the same. */
export class StorageOutage extends Error {
  override name = 'StorageOutage';
  readonly kind: OutageKind;

  constructor(kind: OutageKind, cause?: unknown) {
    super(CAUSES[kind], { cause });
    this.kind = kind;
  }
}

/** SQLite's result codes and PostgreSQL's SQLSTATEs. The first that matches counts. */
const CODES: [RegExp, OutageKind][] = [
  [/^(SQLITE_FULL|53100)/, 'full'],
  [/^(SQLITE_READONLY|25006)/, 'read-only'],
  [/^(SQLITE_(BUSY|PROTOCOL)|55P03|57014)/, 'locked'],
  [/^(SQLITE_NOMEM|53)/, 'overloaded'],
  [/^(SQLITE_(IOERR|CANTOPEN)|58)/, 'io'],
  [/^(SQLITE_(CORRUPT|NOTADB)|XX00[12])/, 'damaged'],
  [/^(08|57|25P03)/, 'unreachable'],
];

/** The outage that a driver's error stands for, if it does. */
export function outageOf(error: unknown): StorageOutage | undefined {
  if (error instanceof StorageOutage) return error;
  const code = error instanceof Error && 'code' in error ? String(error.code) : '';
  const kind = CODES.find(([pattern]) => pattern.test(code))?.[1];
  return kind && new StorageOutage(kind, error);
}

export type OutageListener = (outage: StorageOutage) => void;

/** For a write that a read can do without. */
export function ignoreOutage(error: unknown): void {
  if (!(error instanceof StorageOutage)) throw error;
}
