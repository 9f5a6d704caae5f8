import { kindOf } from '../kinds/registry';
import type { Change } from '../model/change';
import { losesData } from '../model/change';
import { isError, type Problem } from '../model/diagnostic';
import type { Reference } from '../model/kind';
import { tracked } from '../model/progress';
import { nameOfId, type Resource } from '../model/resource';
import type { View } from '../model/view';
import { checkUnrecoverable } from './data-loss';
import { type Finding, findingsOf } from './findings';
import { needsOf, parentOf, resolveTarget, targetsOf } from './relations';

/** Two states of the system and the changes that lead from one to the other. */
export interface Transition {
  readonly stack: string | null;
  readonly before: View;
  readonly after: View;
  readonly changes: readonly Change[];
}

type Sides = Omit<Transition, 'changes'>;

/**
 * Everything that a transition would break: ownership, protection, the rules of each changed
 * resource, and the rules of the resources around it. The planner and the commit both ask this.
 */
export function checkTransition(transition: Transition): Finding[] {
  const inspection = new Inspection(transition);
  for (const change of tracked('Verifying', transition.changes)) inspection.visit(change);
  return inspection.conclude();
}

/** `checkTransition` a change at a time, for a caller that goes through the changes anyway. */
export class Inspection {
  private readonly findings: Finding[] = [];
  private readonly neighbours = new Set<string>();

  constructor(private readonly sides: Sides) {}

  /** `unmet` saves following the references of the change again. */
  visit(change: Change, unmet?: readonly Reference[]): void {
    const { findings, neighbours } = this;
    const { stack, before, after } = this.sides;
    const { id } = change;
    for (const problem of checkAuthority(change, stack)) findings.push({ id, problem });
    for (const found of checkUnrecoverable(change, before, stack)) findings.push(found);
    for (const found of change.after ? checkResource(change.after, after, unmet) : [])
      findings.push(found);
    addNeighbours(neighbours, change, before);
  }

  /** All findings, once every change has been visited. */
  conclude(): Finding[] {
    const { findings, sides } = this;
    for (const id of this.neighbours) {
      const neighbour = sides.after.get(id);
      const isUnchanged = neighbour !== undefined && neighbour === sides.before.get(id);
      if (isUnchanged) findings.push(...checkNeighbour(neighbour, sides));
    }
    return findings;
  }
}

/** The name and schema checks, for resources that did not come through `Kind.normalize`. */
export function checkForm(resource: Resource): Finding[] {
  const kind = kindOf(resource);
  const problems = [
    ...kind.checkName(nameOfId(resource.id)),
    ...kind.validate(resource.attributes),
  ];
  return findingsOf(resource.id, problems);
}

/** The rules of one well-formed resource, its parent and its references. */
export function checkResource(
  resource: Resource,
  view: View,
  unmet = unmetAmong(needsOf(resource), view),
): Finding[] {
  return asFindings(resource, kindOf(resource).check(resource, view), unmet);
}

/** The warnings among those. */
export function standingWarnings(resource: Resource, view: View): Finding[] {
  const kind = kindOf(resource);
  const soft = kind.references(resource).filter(({ strength }) => strength === 'soft');
  return asFindings(resource, kind.warnings(resource, view), unmetAmong(soft, view));
}

function unmetAmong(needs: readonly Reference[], view: View): readonly Reference[] {
  return needs.filter((need) => !need.optional && resolveTarget(view, need.target).length === 0);
}

function asFindings(
  { id }: Resource,
  problems: readonly Problem[],
  unmet: readonly Reference[],
): Finding[] {
  const findings = findingsOf(id, problems);
  for (const need of unmet) findings.push({ id, problem: dangling(need), missing: need.target });
  return findings;
}

function dangling({ strength, label, at }: Reference): Problem {
  const message = `It ${strength === 'hard' ? 'needs' : 'refers to'} ${label}, which is not defined.`;
  const remedy = 'Declare that, correct the name, or first apply the stack that declares it.';
  return strength === 'hard'
    ? { code: 'PL010', message, remedy, at, needsSystem: true }
    : { code: 'PL011', message, remedy, at, severity: 'warning' };
}

function addNeighbours(ids: Set<string>, { id, before, after }: Change, existing: View): void {
  for (const state of [before, after]) {
    if (state === null) continue;
    const parent = parentOf(state);
    if (parent !== undefined) ids.add(parent);
    const needsKeys = kindOf(state).keySpaces.some((space) => existing.mayReferInto(space));
    for (const target of needsKeys ? targetsOf(state) : [id]) {
      for (const referrer of existing.referrers(target)) ids.add(referrer.id);
    }
  }
  if (before !== null) for (const child of existing.children(id)) ids.add(child.id);
}

/** What the transition does to a resource that it does not change. */
function checkNeighbour(resource: Resource, { before, after, stack }: Sides): Finding[] {
  const kind = kindOf(resource);
  const findings = findingsOf(resource.id, kind.check(resource, after).filter(isError));
  for (const { target, strength, optional } of needsOf(resource)) {
    if (optional || resolveTarget(after, target).length > 0) continue;
    // The planner tells a stack of its own dangling soft references, at their lines.
    if (strength === 'soft' && stack !== null && resource.owner === stack) continue;
    for (const { id } of resolveTarget(before, target)) {
      findings.push({ id, problem: stillUsed(resource, strength) });
    }
  }
  return findings;
}

function stillUsed(user: Resource, strength: Reference['strength']): Problem {
  const holder = `${user.id}${user.owner === null ? '' : ` of stack ${user.owner}`}`;
  const removal =
    user.owner === null ? `change or delete ${user.id}` : `remove that use from ${user.owner}`;
  const remedy = `Keep it, or first ${removal}.`;
  return strength === 'hard'
    ? { code: 'PL012', message: `It cannot go while ${holder} needs it.`, remedy }
    : { code: 'PL013', message: `${holder} still refers to it.`, remedy, severity: 'warning' };
}

function checkAuthority(change: Change, stack: string | null): Problem[] {
  const { before, after } = change;
  const problems: Problem[] = [];
  const owner = before?.owner ?? null;
  if (stack !== null && owner !== null && owner !== stack) {
    problems.push({
      code: 'PL001',
      message: `Stack ${owner} owns it, so ${stack} cannot change it.`,
      remedy: `Change it in ${owner}, or have that stack release it and then apply with --adopt.`,
    });
  } else if (after !== null && !mayAssign(stack, owner, after.owner)) {
    problems.push({
      code: 'PL004',
      message: `The plan would make ${after.owner ?? 'nobody'} its owner.`,
      remedy: 'Only a stack can take or release a resource, and only for itself: plan again.',
    });
  }
  if (before?.protect && (after === null || (change.action === 'replace' && losesData(change)))) {
    problems.push({
      code: 'PL003',
      message: `It is protected, so it cannot be ${after ? 'replaced without its content' : 'deleted'}.`,
      remedy: `First apply ${owner ?? 'its stack'} with the resource kept and its protect turned off.`,
    });
  }
  return problems;
}

function mayAssign(stack: string | null, from: string | null, to: string | null): boolean {
  return stack === null ? to === from : to === null || to === stack;
}
