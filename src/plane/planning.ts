import { baseResources } from '../kinds/registry';
import { broughtContent, type Change } from '../model/change';
import { ContentPool } from '../model/content';
import type { Declaration, StackSource } from '../model/declaration';
import { type Diagnostic, inReadingOrder } from '../model/diagnostic';
import type { Plan } from '../model/plan';
import type { Edits } from '../model/resource';
import type { View } from '../model/view';
import { findCargo } from '../planner/carry';
import type { Desired } from '../planner/desired';
import { Draft } from '../planner/draft';
import { changesForEdits } from '../planner/edits';
import { Estate } from '../planner/estate';
import { type Finding, place } from '../planner/findings';
import { noteReads } from '../planner/freshness';
import { checkTransition } from '../planner/integrity';
import { propose } from '../planner/propose';
import { type Resolved, resolveStack } from '../planner/resolve';
import { resolveStep, type Step } from '../planner/step';
import { settle } from '../planner/settle';
import { surroundingsOf } from '../planner/surroundings';
import { loadContent, type Snapshot } from './control-plane';
import { noteChecked, noteOutcome } from './provenance';
import { checkStandards, checkStandardsAtHand } from './standards';
import { findVersion } from './versions';

/** What resolving a stack leaves for planning it, besides what is desired. */
interface Resolution extends Pick<Resolved, 'overlay'> {
  readonly content: ContentPool;
  readonly declarations: readonly Declaration[];
}

/** The plan that brings a stack to `desired`. Its problems are in its diagnostics. */
export async function planDesired(
  snapshot: Snapshot,
  desired: Desired,
  purpose: Pick<Plan, 'operation' | 'message'>,
  { content = new ContentPool(), declarations = [], overlay }: Partial<Resolution> = {},
): Promise<Plan> {
  const { existing, store } = snapshot;
  const { stack, scope, sourceOf } = desired;
  const draft = propose(desired, existing, overlay);
  const cargo = findCargo(draft, desired);
  await loadContent(
    store,
    content,
    cargo.map(({ resource }) => resource.content),
  );
  const { changes, findings, outside } = settle(desired, draft, cargo, content);
  await loadContent(store, content, broughtContent(changes));
  const judged = { ...purpose, stack, changes, content, sourceOf };
  noteOutcome(snapshot, judged, draft);
  const departures = await checkStandards(snapshot, judged, declarations);
  return {
    ...purpose,
    surroundings: surroundingsOf(changes, existing),
    stack,
    confirms: scope && [...scope].filter((id) => !draft.touches(id)),
    adoptable: [...(desired.adoptable ?? [])].filter((id) => draft.touches(id)),
    changes,
    content,
    diagnostics: [...placeAll(findings, desired), ...departures],
    sourceOf,
    reads: noteReads(scope ? null : stack, changes, existing, outside),
  };
}

function placeAll(findings: readonly Finding[], desired: Desired): Diagnostic[] {
  return findings.map((finding) => place(finding, desired.sourceOf?.(finding.id)));
}

async function planResolved(
  snapshot: Snapshot,
  operation: string,
  declarations: readonly Declaration[],
  resolve: (content: ContentPool) => Resolved,
): Promise<Plan> {
  const content = new ContentPool();
  const { desired, findings, diagnostics, overlay } = resolve(content);
  const plan = await planDesired(
    snapshot,
    desired,
    { operation, message: '' },
    { content, declarations, overlay },
  );
  const earlier = [...diagnostics, ...placeAll(findings, desired)];
  const whole = { ...plan, diagnostics: inReadingOrder([...earlier, ...plan.diagnostics]) };
  noteChecked(snapshot, whole);
  return whole;
}

export function planStack(snapshot: Snapshot, stack: StackSource): Promise<Plan> {
  return planResolved(snapshot, 'apply', stack.declarations, (pool) =>
    resolveStack(stack, snapshot.existing, pool),
  );
}

/** The plan for one Pulumi operation. */
export function planStep(snapshot: Snapshot, step: Step): Promise<Plan> {
  return planResolved(snapshot, 'pulumi', [step.declaration], (pool) =>
    resolveStep(step, snapshot.existing, pool),
  );
}

export async function planDestroy(snapshot: Snapshot, stack: string): Promise<Plan> {
  await findVersion(snapshot, stack);
  const purpose = { operation: 'destroy', message: 'Destroy' };
  return planDesired(snapshot, { stack, resources: new Map() }, purpose);
}

/** The plan for a change outside any stack. `edit` puts any new content into the pool. */
export function planEdits(
  existing: View,
  purpose: Pick<Plan, 'operation' | 'message'>,
  edit: (content: ContentPool) => Edits,
): Plan {
  const content = new ContentPool();
  return planOutsideChanges(existing, purpose, changesForEdits(existing, edit(content)), content);
}

export function planOutsideChanges(
  existing: View,
  purpose: Pick<Plan, 'operation' | 'message'>,
  changes: readonly Change[],
  content: ContentPool,
): Plan {
  const after = Draft.of(existing, changes);
  const findings = checkTransition({ stack: null, before: existing, after, changes });
  const diagnostics = [
    ...findings.map((finding) => place(finding, undefined)),
    ...checkStandardsAtHand(existing, { ...purpose, changes, content }),
  ];
  const reads = noteReads(null, changes, existing);
  const surroundings = surroundingsOf(changes, existing);
  return { ...purpose, stack: null, changes, surroundings, content, diagnostics, reads };
}

/**
 * Checks a stack against a new system. What only another stack could supply is a warning, since
 * the real system may well have it.
 */
export function validateStack(stack: StackSource): Diagnostic[] {
  const existing = new Estate(baseResources());
  const content = new ContentPool();
  const resolved = resolveStack(stack, existing, content);
  const { desired } = resolved;
  const settled = settle(desired, propose(desired, existing, resolved.overlay), [], content);
  const findings = [...resolved.findings, ...settled.findings].map(({ id, problem }): Finding => ({
    id,
    problem: problem.needsSystem ? { ...problem, severity: 'warning' } : problem,
  }));
  const placed = placeAll(findings, desired);
  const judged = {
    operation: 'validate',
    changes: settled.changes,
    content,
    sourceOf: desired.sourceOf,
  };
  const departures = checkStandardsAtHand(existing, judged, stack.declarations);
  return inReadingOrder([...resolved.diagnostics, ...placed, ...departures]);
}
