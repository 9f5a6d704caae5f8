import { fingerprint } from '../model/canonical';
import type { Change } from '../model/change';
import { type Diagnostic, diagnose, IronplanError, refusal } from '../model/diagnostic';
import type { Plan, Query, Read } from '../model/plan';
import { type Resource, sameResource } from '../model/resource';
import { compareText } from '../model/value';
import type { View } from '../model/view';
import { needsOf, resolveTarget } from './relations';

function answer({ of, subject }: Query, view: View): readonly Resource[] {
  if (of === 'stack') return view.ownedBy(subject);
  return of === 'children' ? view.children(subject) : resolveTarget(view, subject);
}

/** Users' data counts only among the children of what is deleted or replaced. */
function fingerprintAnswer({ of }: Query, resources: readonly Resource[]): string {
  const sorted = resources.toSorted((left, right) => compareText(left.id, right.id));
  return fingerprint(
    sorted.map((resource) => {
      const { id, attributes, declaredContent } = resource;
      if (of === 'target') return [id, attributes];
      return of === 'stack' && !declaredContent ? { ...resource, content: undefined } : resource;
    }),
  );
}

/**
 * Notes what the changes depend on: the stack's own resources (unless `stack` is null), what they
 * refer to, and what lies beneath anything deleted or replaced.
 */
export function noteReads(
  stack: string | null,
  changes: readonly Change[],
  existing: View,
  targets = targetsOutside(changes),
): Plan['reads'] {
  const queries: Query[] = stack === null ? [] : [{ of: 'stack', subject: stack }];
  for (const { action, id } of changes) {
    if (action === 'delete' || action === 'replace') queries.push({ of: 'children', subject: id });
  }
  for (const subject of targets) queries.push({ of: 'target', subject });
  return noteQueries(queries, existing);
}

function targetsOutside(changes: readonly Change[]): ReadonlySet<string> {
  const targets = new Set<string>();
  for (const { after } of changes) {
    for (const { target } of after ? needsOf(after) : []) targets.add(target);
  }
  for (const { id } of changes) targets.delete(id);
  return targets;
}

export function noteQueries(queries: readonly Query[], existing: View): Plan['reads'] {
  const answers = queries.map((query) => [query, answer(query, existing)] as const);
  return (): Read[] =>
    answers.map(([query, found]) => ({ ...query, fingerprint: fingerprintAnswer(query, found) }));
}

/** The system has moved under a plan. Planning again is always the remedy. */
export class StalePlanError extends IronplanError {}

const MOST_REPORTED = 20;

/** Whatever the plan read or changes that has moved since, and nothing else. */
export function whatMoved(plan: Plan, existing: View): Diagnostic[] {
  const moved: Diagnostic[] = [];
  for (const { id, before } of plan.changes) {
    const now = existing.get(id);
    if (before === null ? !now : now && sameResource(before, now)) continue;
    const how = before === null ? 'created' : now ? 'changed' : 'deleted';
    moved.push(stale(`this resource has been ${how}`, id));
  }
  for (const read of moved.length === 0 ? plan.reads() : []) {
    if (fingerprintAnswer(read, answer(read, existing)) === read.fingerprint) continue;
    const what = {
      stack: `a resource of stack ${read.subject}`,
      children: `something in ${read.subject}`,
      target: `${read.subject}, which it refers to,`,
      resource: `${read.subject}, which it depends on,`,
    }[read.of];
    moved.push(stale(`${what} has changed`));
  }
  return moved;
}

export function assertPlanStillFresh(plan: Plan, existing: View): void {
  const moved = whatMoved(plan, existing);
  if (moved.length > 0) throw new StalePlanError(moved.slice(0, MOST_REPORTED));
}

function stale(what: string, id?: string): Diagnostic {
  const message = `The plan is stale: ${what} since it was made.`;
  return diagnose({ code: 'PL030', message, remedy: 'Plan again, and review the new plan.' }, id);
}

/** Refuses a plan other than the one that was reviewed. An empty digest matches none. */
export function assertExpectedDigest(digest: string, expected: string | undefined): void {
  if (expected === undefined || expected.trim().toLowerCase() === digest) return;
  throw refusal({
    code: 'PL060',
    message: `The plan's digest is ${digest}, which is not the one expected.`,
    remedy:
      'The stack or the system has changed since the review, or the digest is cut short. Review the plan again.',
  });
}
