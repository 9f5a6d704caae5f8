// The statements that add a commit to the tables. None of them needs an answer.
import type { Change } from '../../model/change';
import { type Commit, stacksTouched } from '../journal';
import { batches, type Engine, escaped, insert, slots, type Statements, type Value } from './sql';

/** All of a commit but its changes. */
export function* insertEntry(commit: Commit, blobs: ReadonlyMap<string, Uint8Array>): Statements {
  const { sequence, stack, version = null, confirms } = commit.entry;
  yield* insert('entries', [
    [sequence, stack && escaped(stack), version, confirms ? 1 : 0, JSON.stringify(commit.entry)],
  ]);
  const touches = stacksTouched(commit).map((touched) => [escaped(touched), sequence]);
  yield* insert('touches', touches);
  yield* insert('blobs', blobs, 'ON CONFLICT DO NOTHING');
}

/** Journals the changes of one entry, and makes them to the resources. */
export function* insertChanges(
  sequence: number,
  changes: Iterable<Change>,
  { numbersRowsInTurn }: Pick<Engine, 'numbersRowsInTurn'>,
): Statements {
  let ordinal = 0;
  for (const part of batches(changes)) {
    const insertPart =
      numbersRowsInTurn && part.every(isPlainCreation) ? insertCreations : insertAny;
    yield* insertPart(part, sequence, ordinal);
    ordinal += part.length;
  }
}

function* insertAny(changes: readonly Change[], sequence: number, first: number): Statements {
  const replaced = changes.filter(({ before }) => before !== null).map(({ id }) => escaped(id));
  if (replaced.length > 0)
    yield { sql: `DELETE FROM resources WHERE id IN ${slots(replaced)}`, parameters: replaced };
  const outcomes = new Map<string, Value[]>();
  for (const { id, after } of changes) {
    outcomes.delete(id);
    if (after !== null) outcomes.set(id, [escaped(id), JSON.stringify(after)]);
  }
  yield* insert('resources', outcomes.values());
  const rows = changes.map((change, at) => [
    sequence,
    first + at,
    escaped(change.id),
    JSON.stringify(change),
  ]);
  yield* insert('changes', rows);
}

/** It has no member but the four, and an id that neither JSON nor `escaped` alters. */
function isPlainCreation(change: Change): boolean {
  const { action, id } = change;
  return action === 'create' && Object.keys(change).length === 4 && !/[^ -~]|["\\]/.test(id);
}

/** Hands each resource over only once: the database makes the journal's rows from its newest. */
function* insertCreations(changes: readonly Change[], sequence: number, first: number): Statements {
  const rows = changes.map(({ id, after }) => [id, JSON.stringify(after)]);
  yield* insert('resources', rows);
  yield {
    sql: `INSERT INTO changes
      SELECT ?, ? + resources.rowid - start, id,
        '{"action":"create","id":"' || id || '","before":null,"after":' || body || '}'
      FROM (SELECT max(rowid) + 1 - ? AS start FROM resources) CROSS JOIN resources
      WHERE resources.rowid >= start`,
    parameters: [sequence, first, changes.length],
  };
}
