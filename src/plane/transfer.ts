import { hashBlob } from '../model/content';
import { refusal } from '../model/diagnostic';
import {
  BATCH,
  type Engine,
  insert,
  type Row,
  run,
  slots,
  type Steps,
  type Value,
} from './store/sql';
import { currentHead } from './store/sql-store';
import type { SqliteEngine } from './store/sqlite-engine';

/*
 * A system moves row by row, through a stage: a private SQLite database. So its source is held only
 * briefly, it can be verified before its target is touched, and the target takes one transaction.
 */

interface Table {
  readonly name: string;
  /** The columns that order its rows and tell them apart. */
  readonly key: readonly string[];
  readonly columns: readonly string[];
  /** The column that may be large. */
  readonly bulk: string;
}

const CHANGING: readonly Table[] = [
  { name: 'resources', key: ['rowid'], columns: ['id', 'body'], bulk: 'body' },
  { name: 'shelf', key: ['key'], columns: ['key', 'value'], bulk: 'value' },
];

const JOURNAL: readonly Table[] = [
  {
    name: 'entries',
    key: ['sequence'],
    columns: ['sequence', 'stack', 'version', 'partial', 'body'],
    bulk: 'body',
  },
  {
    name: 'changes',
    key: ['sequence', 'ordinal'],
    columns: ['sequence', 'ordinal', 'id', 'body'],
    bulk: 'body',
  },
  { name: 'touches', key: ['stack', 'sequence'], columns: ['stack', 'sequence'], bulk: 'stack' },
];

const BLOBS: Table = { name: 'blobs', key: ['hash'], columns: ['hash', 'data'], bulk: 'data' };

/**
 * Copies one state of `source` to an empty stage, while writers go on. What can change is read in
 * one transaction. The rest only grows, and is read a page at a time, up to that state's head.
 */
export async function copyToStage(source: Engine, stage: SqliteEngine): Promise<void> {
  const write = (steps: Steps<unknown>): unknown => stage.transactNow('write', steps);
  const head = await source.transact('read', function* () {
    for (const table of CHANGING) {
      // The transaction may be on its second attempt.
      write(run(`DELETE FROM ${table.name}`));
      let page = yield* readPage(table);
      for (; page; page = yield* readPage(table, page)) write(insert(table.name, page.rows));
    }
    return yield* currentHead();
  });
  for (const table of [...JOURNAL, BLOBS]) {
    const condition = table === BLOBS ? 'TRUE' : `sequence <= ${head.sequence}`;
    const next = (previous?: Page): Promise<Page | undefined> =>
      source.transact('read', () => readPage(table, previous, condition));
    for (let page = await next(); page; page = await next(page)) {
      if (table === BLOBS) assertIntact(source, page);
      write(insert(table.name, page.rows));
    }
  }
}

/** Puts what is staged in the place of all that `target` holds, unless that has a history. */
export function copyFromStage(stage: SqliteEngine, target: Engine): Promise<void> {
  return target.transact('write', function* () {
    yield* assertNoHistory(target);
    for (const sql of target.triggers.lift) yield* run(sql);
    for (const table of [...CHANGING, ...JOURNAL, BLOBS]) {
      yield* run(`DELETE FROM ${table.name}`);
      const next = (previous?: Page): Page | undefined =>
        stage.transactNow('read', readPage(table, previous));
      for (let page = next(); page; page = next(page)) yield* insert(table.name, page.rows);
    }
    for (const sql of target.triggers.reinstate) yield* run(sql);
  });
}

/** The first entry is the base, which a system gets by merely being opened, and is not history. */
export function* assertNoHistory({ name }: Engine): Steps<void> {
  const { sequence } = yield* currentHead();
  if (sequence <= 1) return;
  throw refusal({
    code: 'SY061',
    message: `${name} holds a system with ${sequence} journal entries, and history is never overwritten.`,
    remedy: 'Name a new file or an empty database. Nothing was changed.',
  });
}

interface Page {
  readonly rows: Value[][];
  readonly lastKey: Value[];
}

/** Sizes are read first, so that a page of large rows is no larger than a batch. */
function* readPage(table: Table, previous?: Page, condition = 'TRUE'): Steps<Page | undefined> {
  const key = table.key.join(', ');
  const after = previous?.lastKey ?? [];
  const onward = previous ? `AND (${key}) > ${slots(after)}` : '';
  const select = (columns: string, limit: number): Steps<Row[]> =>
    run(
      `SELECT ${columns} FROM ${table.name} WHERE ${condition} ${onward} ORDER BY ${key} LIMIT ${limit}`,
      ...after,
    );
  const sizes = yield* select(`octet_length(${table.bulk}) AS size`, BATCH.rows);
  let bytes = 0;
  const fitting = sizes.findIndex(({ size }) => (bytes += Number(size)) >= BATCH.bytes) + 1;
  const columns = new Set([...table.key, ...table.columns]);
  const rows = yield* select([...columns].join(', '), fitting || sizes.length);
  const last = rows.at(-1);
  if (last === undefined) return undefined;
  return {
    rows: rows.map((row) => valuesOf(row, table.columns)),
    lastKey: valuesOf(last, table.key),
  };
}

function valuesOf(row: Row, columns: readonly string[]): Value[] {
  return columns.map((column) => row[column] ?? null);
}

/** Verifying the journal does not reach content that only a package keeps. */
function assertIntact(source: Engine, { rows }: Page): void {
  for (const [hash, data] of rows) {
    if (data instanceof Uint8Array && hashBlob(data) === hash) continue;
    throw refusal({
      code: 'SY105',
      message: `Content ${String(hash)} of ${source.name} is altered.`,
      remedy: 'The system was edited or damaged: use an earlier backup. Nothing was changed.',
    });
  }
}
