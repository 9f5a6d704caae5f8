export type Value = string | number | Uint8Array | null;

export type Row = Readonly<Record<string, Value>>;

/** SQL that both SQLite and PostgreSQL run, with `?` for each parameter. */
export interface Statement {
  readonly sql: string;
  readonly parameters: readonly Value[];
}

/**
 * The steps of one transaction: it yields statements and is given their rows. So the same steps run
 * without a pause on SQLite, which must not hold its lock while other code runs, and with one on
 * PostgreSQL.
 */
export type Steps<T> = Generator<Statement, T, Row[]>;

/** Steps whose rows are not needed. */
export type Statements = Generator<Statement, void, unknown>;

export type Mode = 'read' | 'write';

/** What differs between the databases. Both have the tables of `sqlite-format.ts`. */
export interface Engine {
  /** The system as messages name it, which is without any password. */
  readonly name: string;
  /** An expression for the time of a row of `entries`. */
  readonly entryTime: string;
  /** A condition on a row of `changes` that holds at least where its `before` has users' data. */
  readonly mayHoldUserData: string;
  /** The `rowid` of a new resource is certain to be one more than the greatest. */
  readonly numbersRowsInTurn: boolean;
  /** Statements that lift the append-only triggers, and that put them back. */
  readonly triggers: Readonly<Record<'lift' | 'reinstate', readonly string[]>>;
  /**
   * Runs one transaction. A reader sees one state, and writers take turns. `work` may be started
   * more than once, but takes effect at most once. What it throws is passed on as it is.
   */
  transact<T>(mode: Mode, work: () => Steps<T>): Promise<T>;
  close(): Promise<void>;
}

export const APPEND_ONLY_TABLES = ['entries', 'changes', 'touches', 'blobs'] as const;

/** The most that one statement carries, unless a single row is larger. */
export const BATCH = { rows: 500, bytes: 4 * 2 ** 20 } as const;

export function* run<R = Row>(sql: string, ...parameters: Value[]): Steps<R[]> {
  return (yield { sql, parameters }) as R[];
}

/** A parenthesized list with a parameter for each value. */
export function slots(values: readonly unknown[]): string {
  return `(${values.map(() => '?').join(', ')})`;
}

/** Parts items by `BATCH`. Without `bytesOf`, only their number counts. */
export function* batches<T>(items: Iterable<T>, bytesOf?: (item: T) => number): Iterable<T[]> {
  let batch: T[] = [];
  let bytes = 0;
  for (const item of items) {
    batch.push(item);
    bytes += bytesOf?.(item) ?? 0;
    if (batch.length < BATCH.rows && bytes < BATCH.bytes) continue;
    yield batch;
    [batch, bytes] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}

function bytesOfRow(row: readonly Value[]): number {
  let bytes = 0;
  for (const value of row) bytes += typeof value === 'number' ? 8 : (value?.length ?? 0);
  return bytes;
}

export function* insert(table: string, rows: Iterable<Value[]>, onConflict = ''): Statements {
  for (const batch of batches(rows, bytesOfRow)) {
    const row = slots(batch[0] ?? []);
    const values = row + `, ${row}`.repeat(batch.length - 1);
    const parameters: Value[] = [];
    for (const each of batch) for (const value of each) parameters.push(value);
    yield { sql: `INSERT INTO ${table} VALUES ${values} ${onConflict}`, parameters };
  }
}

/** Sorts after every character of escaped text. */
export const LAST_CHARACTER = '\u{10ffff}';

/**
 * Text that a column keeps exactly. PostgreSQL refuses NUL, and UTF-8 has no lone surrogates, so
 * these become the noncharacter U+FFFF and six hexadecimal digits. JSON has escapes of its own.
 */
export function escaped(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text.replace(
    /[\0\p{Surrogate}\uffff\u{10ffff}]/gu,
    (character) => `\uffff${(character.codePointAt(0) ?? 0).toString(16).padStart(6, '0')}`,
  );
}

export function unescaped(text: string): string {
  return text.replace(/\uffff([0-9a-f]{6})/g, (_, digits: string) =>
    String.fromCodePoint(parseInt(digits, 16)),
  );
}
