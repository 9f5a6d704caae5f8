import type { Content } from './content';
import { contentHash, holdsUserData, kindOfId, type Resource } from './resource';

/** One step of a plan or of the journal: plain data with its before and after. */
export type Change = {
  readonly id: string;
  /** What it removes or overwrites has moved, gives way to its successor, or is kept in a package. */
  readonly superseded?: true;
} & (
  | { readonly action: 'create'; readonly before: null; readonly after: Resource }
  | { readonly action: 'delete'; readonly before: Resource; readonly after: null }
  | {
      readonly action: 'update' | 'replace' | 'adopt';
      readonly before: Resource;
      readonly after: Resource;
      /** The content's bytes differ only because it was carried whole into a new record format. */
      readonly carried?: true;
    }
);

export type Action = Change['action'];

/** Whether the change discards content that no stack declares. */
export function losesData(change: Change): boolean {
  if (change.superseded) return false;
  if (change.before === null || !holdsUserData(change.before)) return false;
  if (change.after === null) return true;
  return contentHash(change.after) !== contentHash(change.before) && !change.carried;
}

/** Whether the resource stays but its stack stops managing it. */
export function isRelease({ before, after }: Change): boolean {
  return before !== null && before.owner !== null && after?.owner === null;
}

/** The content that the changes put where it was not before. */
export function broughtContent(changes: readonly Change[]): Content[] {
  return changes
    .map(({ before, after }) =>
      after?.content?.hash === before?.content?.hash ? undefined : after?.content,
    )
    .filter((content) => content !== undefined);
}

/** Successive changes of one kind. */
interface Run {
  readonly kind: string;
  readonly prefix: string;
  readonly changes: Change[];
}

const runsOf = new WeakMap<readonly Change[], readonly Run[]>();

function findRuns(changes: readonly Change[]): Run[] {
  const runs: Run[] = [];
  let last: Run | undefined;
  for (const change of changes) {
    if (last === undefined || !change.id.startsWith(last.prefix)) {
      const kind = kindOfId(change.id);
      runs.push((last = { kind, prefix: `${kind}:`, changes: [] }));
    }
    last.changes.push(change);
  }
  return runs;
}

/**
 * The changes of some kinds, in their order. A plan comes mostly kind by kind, so after the first
 * question this costs in proportion to its answer. The list must not be altered from then on.
 */
export function changesOfKinds(
  changes: readonly Change[],
  selects: (kind: string) => boolean,
): Change[] {
  const runs = runsOf.get(changes) ?? findRuns(changes);
  runsOf.set(changes, runs);
  const selected: Change[] = [];
  for (const run of runs) {
    if (selects(run.kind)) for (const change of run.changes) selected.push(change);
  }
  return selected;
}

export function changesOfKind(changes: readonly Change[], { name }: { name: string }): Change[] {
  return changesOfKinds(changes, (kind) => kind === name);
}
