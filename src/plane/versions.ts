import { kindOf } from '../kinds/registry';
import { suggest } from '../kinds/schema/suggest';
import type { Change } from '../model/change';
import { type IronplanError, refusal } from '../model/diagnostic';
import { type Resource, sameResource } from '../model/resource';
import type { View } from '../model/view';
import { diffViews, withObserved } from '../planner/differ';
import { Draft } from '../planner/draft';
import { Estate } from '../planner/estate';
import { orderChanges } from '../planner/order';
import type { Snapshot } from './control-plane';
import type { Commit, Entry } from './journal';
import type { Store } from './store/store';

/** One version of a stack, rebuilt from the journal. */
export interface Version {
  /** The last entry that belongs to it. */
  readonly entry: Entry;
  /** What the stack owned, as the stack itself last left it. */
  readonly resources: Estate;
  /**
   * The commits that touched the stack since it was last brought whole to a declared state. Of
   * those after the version, it has all or only the landmarks, as was asked.
   */
  readonly sinceComplete: readonly Commit[];
}

export async function unknownStack(store: Store, stack: string): Promise<IronplanError> {
  const known = new Set((await store.entries({})).flatMap((entry) => entry.stack ?? []));
  return refusal({
    code: 'SY010',
    message: `No stack named ${stack} has been applied to this system.`,
    remedy: suggest(stack, [...known], 'Check --system and --env, or apply the stack first.'),
  });
}

/** The entry that ends a version, by default the latest. Refuses an unknown stack or version. */
export async function findVersion(
  { store, head }: Snapshot,
  stack: string,
  version?: number,
): Promise<Entry> {
  const entry = await store.lastEntry({ stack, version, through: head.sequence });
  if (entry) return entry;
  const latest = await store.lastEntry({ stack });
  if (!latest) throw await unknownStack(store, stack);
  throw refusal({
    code: 'SY011',
    message: `Stack ${stack} has no version ${version ?? ''}.`,
    remedy: `Choose one from 1 to ${latest.version ?? 1}; ironplan history ${stack} lists them.`,
  });
}

/**
 * After a complete commit, what a stack owns is exactly what it declared. So a version is what
 * exists now, with all commits since that one undone and the stack's own partial ones redone. The
 * cost follows how much has changed since, not the length of the journal. Of the commits after the
 * version, the landmarks are enough to rebuild it; see `Store.landmarks`.
 */
export async function rebuildVersion(
  snapshot: Snapshot,
  entry: Entry,
  later: 'all' | 'landmarks' = 'all',
): Promise<Version> {
  const { store, head, existing } = snapshot;
  const stack = entry.stack ?? '';
  const complete = await store.lastEntry({ stack, complete: true, through: entry.sequence });
  const after = complete?.sequence ?? 0;
  const since = { touching: stack, after: entry.sequence, through: head.sequence };
  const landmarks = later === 'landmarks' ? await store.landmarks?.(since) : undefined;
  const through = landmarks ? entry.sequence : head.sequence;
  const sinceComplete = (await store.commits({ touching: stack, after, through })).concat(
    landmarks ?? [],
  );
  const resources = new Estate(existing.ownedBy(stack));
  const set = (id: string, state: Resource | null): void => {
    if (state?.owner === stack) resources.put(state);
    else resources.remove(id);
  };
  for (const { changes } of sinceComplete.toReversed()) {
    for (const { id, before } of changes) set(id, before);
  }
  const actual = new Map<string, Resource | null>();
  for (const { entry: step, changes } of sinceComplete) {
    if (step.sequence > entry.sequence) break;
    for (const change of changes) actual.set(change.id, change.after);
    if (step.stack !== stack) continue;
    for (const id of [...changes.map((change) => change.id), ...(step.confirms ?? [])]) {
      const state = actual.get(id);
      if (state !== undefined) set(id, state);
    }
  }
  return { entry, resources, sinceComplete };
}

/**
 * Whether two states differ only in what no stack declares: users' data, observed attributes,
 * and who installed running state.
 */
export function sameAsDeclared(left: Resource, right: Resource): boolean {
  const owner = kindOf(left).runtime ? right.owner : left.owner;
  return sameResource(asDeclared(withObserved({ ...left, owner }, right)), asDeclared(right));
}

/** The resource without content that its stack does not declare. */
export function asDeclared(resource: Resource): Resource {
  return resource.declaredContent ? resource : { ...resource, content: undefined };
}

/** What a stack declared differently in two of its versions. */
export async function diffVersions(
  snapshot: Snapshot,
  stack: string,
  from: number,
  to: number,
): Promise<{ changes: Change[]; newer: Estate }> {
  const declaredIn = async (version: number): Promise<Estate> => {
    const { resources } = await rebuildVersion(
      snapshot,
      await findVersion(snapshot, stack, version),
      'landmarks',
    );
    return new Estate(resources.all().map(asDeclared));
  };
  const [older, newer] = [await declaredIn(from), await declaredIn(to)];
  const ids = new Set([...older.all(), ...newer.all()].map(({ id }) => id));
  const differing = [...ids].filter((id) => {
    const [left, right] = [older.get(id), newer.get(id)];
    return !left || !right || !sameAsDeclared(left, right);
  });
  return { changes: orderChanges(diffViews(older, newer, differing)), newer };
}

/** The whole system as it was just after a journal entry. */
export async function systemAt(
  { store, head, existing }: Snapshot,
  sequence: number,
): Promise<View> {
  if (sequence < 1 || sequence > head.sequence) {
    throw refusal({
      code: 'SY013',
      message: `The journal has no entry ${sequence}.`,
      remedy: `Choose one from 1 to ${head.sequence}; ironplan history lists them.`,
    });
  }
  const past = new Draft(existing);
  const later = await store.commits({ after: sequence, through: head.sequence });
  for (const { id, before } of later.toReversed().flatMap(({ changes }) => changes)) {
    if (before === null) past.remove(id);
    else past.put(before);
  }
  return past;
}
