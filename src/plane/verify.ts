import { broughtContent } from '../model/change';
import { hashBlob } from '../model/content';
import { type Diagnostic, diagnose, IronplanError, isError } from '../model/diagnostic';
import { digestOf } from '../model/plan';
import { sameValue } from '../model/value';
import { Estate } from '../planner/estate';
import { checkResource } from '../planner/integrity';
import type { Snapshot } from './control-plane';
import {
  type Commit,
  EMPTY_HEAD,
  type Entry,
  hashEntry,
  type Head,
  stacksTouched,
} from './journal';
import { allPackages, frozenPlan } from './packages/frozen';
import type { JournalQuery, Store } from './store/store';
import type { Version } from './versions';

export interface Verification {
  readonly entries: number;
  readonly resources: number;
  /** The hash of the last entry. Keep it elsewhere, and a rewritten history shows. */
  readonly head: string;
  readonly diagnostics: readonly Diagnostic[];
}

const ENTRIES_PER_PAGE = 1000;
const CHANGES_PER_PAGE = 10_000;

interface Page {
  readonly range: Pick<JournalQuery, 'after' | 'through'>;
  readonly commits: readonly Commit[];
}

function violation(invariant: number, message: string, id?: string): Diagnostic {
  const remedy = 'The system was edited or damaged: restore it from a backup.';
  return diagnose({ code: `SY10${invariant}`, message, remedy }, id);
}

function checkHash(entry: Entry): Diagnostic[] {
  if (hashEntry(entry) === entry.hash) return [];
  return [violation(1, `Journal entry ${entry.sequence} does not match its hash.`)];
}

function checkSeals({ entry, changes }: Commit): Diagnostic[] {
  if (digestOf({ stack: entry.stack, changes }) === entry.digest) return checkHash(entry);
  const message = `Journal entry ${entry.sequence} does not match its changes.`;
  return [...checkHash(entry), violation(2, message)];
}

/** Refuses a version that was rebuilt from edited entries, and so never was. */
export function assertUnaltered({ entry, sinceComplete }: Version, version: number): void {
  const found = [...checkHash(entry), ...sinceComplete.flatMap(checkSeals)];
  if (entry.version !== version)
    found.push(violation(7, `Journal entry ${entry.sequence} is filed under another version.`));
  if (found.length > 0) throw new IronplanError(found);
}

/** Reads the journal in pages, which large commits end early, so that history need not fit in memory. */
async function* pagesThrough(store: Store, head: Head): AsyncIterable<Page> {
  for (let after = 0; after < head.sequence;) {
    const limit = Math.min(after + ENTRIES_PER_PAGE, head.sequence);
    const entries = await store.entries({ after, through: limit });
    let changes = 0;
    const last = entries.find(({ changeCount }) => (changes += changeCount) >= CHANGES_PER_PAGE);
    // A damaged entry's own sequence must not lead backwards.
    const through = last && last.sequence > after ? Math.min(last.sequence, limit) : limit;
    yield { range: { after, through }, commits: await store.commits({ after, through }) };
    after = through;
  }
}

/** A store finds a stack's entries by notes of its own, which no hash covers. */
async function checkFiling(store: Store, { range, commits }: Page): Promise<Diagnostic[]> {
  const expected = new Map<string, number[]>();
  for (const commit of commits) {
    const { sequence, stack, version, confirms } = commit.entry;
    const queries: JournalQuery[] = stacksTouched(commit).map((touching) => ({ touching }));
    if (stack !== null) queries.push({ stack, version });
    if (stack !== null && !confirms) queries.push({ stack, complete: true });
    for (const key of queries.map((query) => JSON.stringify(query)))
      expected.set(key, [...(expected.get(key) ?? []), sequence]);
  }
  const misfiled = new Set<string | undefined>();
  for (const [key, sequences] of expected) {
    const query = JSON.parse(key) as JournalQuery;
    const found = (await store.entries({ ...query, ...range })).map(({ sequence }) => sequence);
    if (!sameValue(found, sequences)) misfiled.add(query.stack ?? query.touching);
  }
  return [...misfiled].map((stack = '') =>
    violation(7, `The journal's index gives the wrong entries for ${stack}.`),
  );
}

async function isIntact(store: Store, hash: string): Promise<boolean> {
  const blob = await store.blob(hash);
  return blob !== undefined && hashBlob(blob) === hash;
}

/**
 * Checks a system's invariants, each with a code of its own:
 *
 * 1. Each entry follows the one before it, and its hash is that of its fields.
 * 2. Each entry's digest is that of its changes.
 * 3. Each change starts from the state that the changes before it left.
 * 4. Replaying the journal gives what exists.
 * 5. All content that a resource ever had, or that a package brings, is still there, intact.
 * 6. Every resource has its parent, and whatever it has a hard reference to.
 * 7. The database's pages and indexes are sound, and lead to the right entries.
 */
export async function verifySystem({ store, head, existing }: Snapshot): Promise<Verification> {
  const damage = (await store.damage?.()) ?? [];
  const diagnostics = damage.map((found) => violation(7, `The database is damaged: ${found}.`));
  const broken = (invariant: number, message: string, id?: string): void => {
    diagnostics.push(violation(invariant, message, id));
  };
  const replayed = new Estate();
  const hashes = new Set<string>();
  let previous: Head = EMPTY_HEAD;
  let isReplayable = true as boolean;

  const replay = ({ entry, changes }: Commit): void => {
    const name = `Journal entry ${entry.sequence}`;
    if (entry.sequence !== previous.sequence + 1 || entry.previousHash !== previous.hash) {
      broken(1, `${name} does not follow entry ${previous.sequence}.`);
    }
    const unsealed = checkSeals({ entry, changes });
    diagnostics.push(...unsealed);
    previous = entry;
    // Changes that were altered may have any shape.
    isReplayable &&= unsealed.length === 0;
    if (!isReplayable) return;
    for (const { id, before, after } of changes) {
      if (!sameValue(before, replayed.get(id) ?? null)) {
        broken(3, `${name} starts from a state that the journal never recorded.`, id);
      }
      if (after?.content) hashes.add(after.content.hash);
    }
    replayed.apply(changes);
  };
  for await (const page of pagesThrough(store, head)) {
    page.commits.forEach(replay);
    if (diagnostics.length === 0) diagnostics.push(...(await checkFiling(store, page)));
  }

  const resources = existing.all();
  const compared = isReplayable ? [...resources, ...replayed.all()] : [];
  for (const id of new Set(compared.map((resource) => resource.id))) {
    if (!sameValue(existing.get(id), replayed.get(id))) {
      broken(4, 'What exists differs from what the journal gives.', id);
    }
  }
  for (const pack of diagnostics.length === 0 ? allPackages(existing) : []) {
    if (!(await isIntact(store, pack.content?.hash ?? ''))) continue;
    const { changes } = await frozenPlan({ store }, pack);
    for (const { hash } of broughtContent(changes)) hashes.add(hash);
  }
  for (const hash of hashes) {
    if (!(await isIntact(store, hash))) broken(5, `Content ${hash} is missing or altered.`);
  }
  // The rules assume well-formed resources, which only an intact journal vouches for.
  for (const resource of diagnostics.length === 0 ? resources : []) {
    for (const { problem, missing } of checkResource(resource, existing)) {
      if (missing !== undefined && isError(problem)) broken(6, problem.message, resource.id);
    }
  }
  return { entries: head.sequence, resources: resources.length, head: head.hash, diagnostics };
}
