import { kindOf, kinds } from '../kinds/registry';
import type { Change } from '../model/change';
import type { Reference } from '../model/kind';
import { tracked } from '../model/progress';
import type { Resource } from '../model/resource';
import { compareText } from '../model/value';
import type { View } from '../model/view';
import { type Dependent, inDependencyOrder } from './dependency-order';
import { Estate } from './estate';
import { needsOf, resolveTarget } from './relations';

interface Step extends Dependent<Step> {
  readonly change: Change;
  readonly rank: number;
}

/** Shared by the steps that have no prerequisites yet, and never added to. */
const NONE: Step[] = [];

const kindRanks = new Map(kinds.map((kind, index) => [kind, index + 1]));

/** A set of changes, with what they refer to. */
export interface Traced {
  readonly changes: Change[];
  /** The targets that are not the id of one of the changes. */
  readonly outside: ReadonlySet<string>;
}

/**
 * Puts what is used before what uses it, and deletes in the opposite order. Deletes come as early
 * as they can, to free names and space. The result depends only on the set of changes.
 */
export function orderChanges(changes: readonly Change[]): Change[] {
  return traceChanges(changes, new Estate(changes.flatMap(({ after }) => after ?? []))).changes;
}

/**
 * Orders the changes that lead to `outcome`. Since that follows all their references, `visit` is
 * told of each change's required ones that lead nowhere.
 */
export function traceChanges(
  changes: readonly Change[],
  outcome: View,
  visit?: (change: Change, unmet: readonly Reference[]) => void,
): Traced {
  const stepOf = new Map<string, Step>();
  const steps = changes.map((change): Step => {
    const rank = kindRanks.get(kindOf(change)) ?? 0;
    const step = {
      change,
      rank: change.after === null ? -rank : rank,
      hard: NONE,
      soft: NONE,
      visits: 0,
    };
    stepOf.set(change.id, step);
    return step;
  });
  const stepsOf = (resources: readonly Resource[]): Step[] => {
    const found: Step[] = [];
    for (const { id } of resources) {
      const step = stepOf.get(id);
      if (step) found.push(step);
    }
    return found.length > 1 ? found.sort(inPlainOrder) : found;
  };
  const outside = new Set<string>();
  for (const step of visit ? tracked('Verifying', steps) : steps) {
    const { after } = step.change;
    const unmet: Reference[] = [];
    for (const need of after ? needsOf(after) : []) {
      const { target, strength } = need;
      const own = stepOf.get(target);
      if (own?.change.after) {
        dependOn(step, strength, [own]);
        continue;
      }
      if (own === undefined) outside.add(target);
      const found = resolveTarget(outcome, target);
      if (found.length === 0 && !need.optional) unmet.push(need);
      dependOn(step, strength, stepsOf(found));
    }
    visit?.(step.change, unmet);
  }
  steps.sort(inPlainOrder);
  const deletions = steps.filter(({ change }) => change.after === null);
  const deleted = new Estate(deletions.flatMap(({ change }) => change.before ?? []));
  for (const step of deletions.length > 0 ? steps : []) {
    const { before } = step.change;
    for (const { target, strength } of before ? needsOf(before) : []) {
      for (const deletion of stepsOf(resolveTarget(deleted, target)))
        dependOn(deletion, strength, [step]);
    }
  }
  return { changes: inDependencyOrder(steps).map((step) => step.change), outside };
}

/** Most steps have one prerequisite of each strength, and a list that has grown takes room for 17. */
function dependOn(step: Step, strength: Reference['strength'], more: Step[]): void {
  if (step[strength] === NONE) step[strength] = more;
  else for (const prerequisite of more) step[strength].push(prerequisite);
}

function inPlainOrder(left: Step, right: Step): number {
  return left.rank - right.rank || compareText(left.change.id, right.change.id);
}
