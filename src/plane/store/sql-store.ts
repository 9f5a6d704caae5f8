import type { Change } from '../../model/change';
import { refusal } from '../../model/diagnostic';
import { tracked } from '../../model/progress';
import type { Resource } from '../../model/resource';
import { compareText } from '../../model/value';
import { type Commit, EMPTY_HEAD, type Entry, type Head } from '../journal';
import {
  BATCH,
  batches,
  type Engine,
  escaped,
  insert,
  LAST_CHARACTER,
  type Mode,
  run,
  slots,
  type Statement,
  type Steps,
  unescaped,
  type Value,
} from './sql';
import { insertChanges, insertEntry } from './sql-append';
import { landmarksAmong } from './landmarks';
import type { Database, JournalQuery, Shelf } from './store';

/** A system in the tables of an SQL database. */
export class SqlStore<E extends Engine = Engine> implements Database {
  readonly showsAll = true;
  readonly shelf: Shelf = {
    get: (key) => this.transact('read', () => shelved(key)),
    list: (prefix) => this.transact('read', () => shelvedUnder(prefix)),
    update: (key, change) => this.transact('write', () => reshelve(key, change)),
  };

  constructor(readonly engine: E) {}

  head(): Promise<Head> {
    return this.transact('read', currentHead);
  }

  read(): Promise<{ head: Head; resources: Resource[] }> {
    return this.transact('read', function* () {
      return { head: yield* currentHead(), resources: yield* allResources() };
    });
  }

  append(commit: Commit, blobs: ReadonlyMap<string, Uint8Array>): Promise<boolean> {
    const { engine } = this;
    const { entry, changes } = commit;
    return this.transact('write', function* () {
      if ((yield* currentHead()).hash !== entry.previousHash) return false;
      yield* insertEntry(commit, blobs);
      yield* insertChanges(entry.sequence, tracked('Writing', changes), engine);
      return true;
    });
  }

  entries(query: JournalQuery): Promise<Entry[]> {
    return this.transact('read', () => selectEntries(this.conditionOf(query)));
  }

  async lastEntry(query: JournalQuery): Promise<Entry | undefined> {
    const condition = this.conditionOf(query);
    return (await this.transact('read', () => selectEntries(condition, 'DESC LIMIT 1')))[0];
  }

  commits(query: JournalQuery): Promise<Commit[]> {
    return this.transact('read', () => selectCommits(this.conditionOf(query), query.resource));
  }

  landmarks(query: JournalQuery): Promise<Commit[]> {
    const { sql, parameters } = landmarksAmong(this.conditionOf(query), this.engine);
    return this.transact('read', function* () {
      const rows = yield* run<{ sequence: number }>(sql, ...parameters);
      const commits: Commit[] = [];
      for (const part of batches(rows.map(({ sequence }) => sequence))) {
        const selected = { sql: `sequence IN ${slots(part)}`, parameters: part };
        commits.push(...(yield* selectCommits(selected, undefined)));
      }
      return commits;
    });
  }

  async blob(hash: string): Promise<Uint8Array | undefined> {
    const [row] = await this.transact('read', () =>
      run<{ data: Uint8Array }>('SELECT data FROM blobs WHERE hash = ?', escaped(hash)),
    );
    return row?.data;
  }

  close(): Promise<void> {
    return this.engine.close();
  }

  private conditionOf(query: JournalQuery): Statement {
    const conditions: Record<keyof JournalQuery, string> = {
      after: 'sequence > ?',
      through: 'sequence <= ?',
      since: `${this.engine.entryTime} >= ?`,
      stack: 'stack = ?',
      version: 'version = ?',
      complete: 'partial <> ?',
      touching: 'sequence IN (SELECT sequence FROM touches WHERE stack = ?)',
      resource: 'sequence IN (SELECT sequence FROM changes WHERE id = ?)',
    };
    const given = ['TRUE'];
    const parameters: Value[] = [];
    for (const [name, condition] of Object.entries(conditions)) {
      const value = query[name as keyof JournalQuery];
      if (value === undefined) continue;
      given.push(condition);
      parameters.push(typeof value === 'string' ? escaped(value) : Number(value));
    }
    return { sql: given.join(' AND '), parameters };
  }

  private async transact<T>(mode: Mode, work: () => Steps<T>): Promise<T> {
    try {
      return await this.engine.transact(mode, work);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      throw refusal({
        code: 'SY003',
        message: `The system ${this.engine.name} holds a record that is not JSON. Nothing was changed.`,
        remedy: 'It is damaged: restore it from a backup.',
      });
    }
  }
}

export function* currentHead(): Steps<Head> {
  const [last] = yield* bodies<Entry>('SELECT body FROM entries ORDER BY sequence DESC LIMIT 1');
  return last ? { sequence: last.sequence, hash: last.hash } : EMPTY_HEAD;
}

function* bodies<T>(select: string, ...parameters: Value[]): Steps<T[]> {
  const rows = yield* run<{ body: string }>(select, ...parameters);
  return rows.map(({ body }) => JSON.parse(body) as T);
}

/**
 * In the order of their last changes, which is also what following the journal gives. A page comes
 * as one text, because a row costs more to hand over than to parse.
 */
function* allResources(): Steps<Resource[]> {
  const resources: Resource[] = [];
  for (let after: Value = 0; ;) {
    const [page]: { bodies: string | null; last: Value }[] = yield* run(
      `SELECT string_agg(body, ',') AS bodies, max(rowid) AS last
        FROM (SELECT rowid, body FROM resources WHERE rowid > ? ORDER BY rowid LIMIT ?) AS page`,
      after,
      BATCH.rows,
    );
    if (!page || page.bodies === null) return resources;
    resources.push(...(JSON.parse(`[${page.bodies}]`) as Resource[]));
    after = page.last;
  }
}

function selectEntries({ sql, parameters }: Statement, order = ''): Steps<Entry[]> {
  return bodies(`SELECT body FROM entries WHERE ${sql} ORDER BY sequence ${order}`, ...parameters);
}

function* selectCommits(condition: Statement, resource: string | undefined): Steps<Commit[]> {
  const entries = yield* selectEntries(condition);
  if (entries.length === 0) return [];
  const only = resource === undefined ? [] : [escaped(resource)];
  // To order one resource's changes by sequence would draw SQLite away from the index of ids.
  const rows = yield* run<{ sequence: number; body: string }>(
    `SELECT sequence, body FROM changes
      WHERE sequence IN (SELECT sequence FROM entries WHERE ${condition.sql})
      ${only.length > 0 ? 'AND id = ? ORDER BY ordinal' : 'ORDER BY sequence, ordinal'}`,
    ...condition.parameters,
    ...only,
  );
  const changes = new Map(entries.map(({ sequence }) => [sequence, [] as Change[]]));
  for (const { sequence, body } of rows) changes.get(sequence)?.push(JSON.parse(body) as Change);
  return entries.map((entry) => ({ entry, changes: changes.get(entry.sequence) ?? [] }));
}

function* shelved(key: string): Steps<string | undefined> {
  const [row] = yield* run<{ value: string }>(
    'SELECT value FROM shelf WHERE key = ?',
    escaped(key),
  );
  return row && unescaped(row.value);
}

function* shelvedUnder(prefix: string): Steps<[string, string][]> {
  const rows = yield* run<{ key: string; value: string }>(
    'SELECT key, value FROM shelf WHERE key >= ? AND key < ?',
    escaped(prefix),
    escaped(prefix) + LAST_CHARACTER,
  );
  return rows
    .map(({ key, value }): [string, string] => [unescaped(key), unescaped(value)])
    .sort(([left], [right]) => compareText(left, right));
}

function* reshelve(key: string, change: Parameters<Shelf['update']>[1]): Steps<void> {
  const before = yield* shelved(key);
  const after = change(before);
  if (after === before) return;
  yield* run('DELETE FROM shelf WHERE key = ?', escaped(key));
  if (after !== undefined) yield* insert('shelf', [[escaped(key), escaped(after)]]);
}
