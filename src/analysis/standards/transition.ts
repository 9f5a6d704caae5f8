// What standards have to say of a plan.
import { memberKind } from '../../kinds/datasets/member';
import { standardKind } from '../../kinds/governance/standard';
import { waiverKind } from '../../kinds/governance/waiver';
import { kindOf } from '../../kinds/registry';
import { fingerprint } from '../../model/canonical';
import { type Change, changesOfKind, changesOfKinds } from '../../model/change';
import type { Content, ContentPool } from '../../model/content';
import type { Problem } from '../../model/diagnostic';
import type { Kind } from '../../model/kind';
import { contentHash, kindOfId, nameOfId, type Resource } from '../../model/resource';
import { sameValue } from '../../model/value';
import type { View } from '../../model/view';
import { withObserved } from '../../planner/differ';
import { Draft } from '../../planner/draft';
import { type Finding, findingsOf } from '../../planner/findings';
import { Judge, type Violation } from './judge';
import { checkKindMasks, checkStandard } from './soundness';

/** The code of a violation that a waiver sets aside. */
export const WAIVED = 'SD005';

/** The judging of one plan, in two steps so that content can be loaded between them. */
export interface Hearing {
  readonly needs: readonly (Content | undefined)[];
  verdict(pool: ContentPool): Verdict;
}

export interface Verdict {
  readonly findings: readonly Finding[];
  /** The violations that refuse the plan. */
  readonly refusals: readonly Violation[];
}

/**
 * The standards and waivers on both sides of a plan hold for it. So a standard applies in the plan
 * that creates it and in the one that deletes it. With none of either, there is no hearing.
 */
export function hear(
  existing: View,
  changes: readonly Change[],
  now: Date,
  outcome = (): View => Draft.of(existing, changes),
): Hearing | undefined {
  const subjectsOf = (some: readonly Change[]): Resource[] =>
    some.map(subjectOf).filter((subject) => subject !== undefined);
  const brought = (kind: Kind): Resource[] => subjectsOf(changesOfKind(changes, kind));
  const [newStandards, newWaivers] = [brought(standardKind), brought(waiverKind)];
  const standing = existing.ofKind(standardKind.name);
  if (standing.length + newStandards.length + newWaivers.length === 0) return undefined;

  const slips = [
    ...newStandards.flatMap((it) => findingsOf(it.id, checkStandard(standardKind.typed(it)))),
    ...newWaivers.flatMap((it) =>
      findingsOf(it.id, checkKindMasks(waiverKind.typed(it).attributes.kinds)),
    ),
  ];
  const sound = newStandards.filter(({ id }) => !slips.some((slip) => slip.id === id));
  const waivers = [...newWaivers, ...existing.ofKind(waiverKind.name)];
  const after = outcome();
  const judge = new Judge(after, [...standing, ...sound], waivers, now);
  const { kinds } = judge;
  const subjects = subjectsOf(changesOfKinds(changes, (kind) => kinds.includes(kind)));
  return {
    needs: brought(memberKind)
      .filter((it) => judge.readsContentOf(it))
      .map(({ content }) => content),
    verdict(pool) {
      const violations: Violation[] = [];
      for (const subject of subjects) violations.push(...judge.judge(subject, pool));
      const findings = violations.map((it) => ({ id: it.id, problem: explain(it, after) }));
      return { findings: [...slips, ...findings], refusals: violations.filter(refuses) };
    },
  };
}

/** What a change leaves to be judged. A new owner, or new data in a data set, is nothing. */
function subjectOf(change: Change): Resource | undefined {
  if (change.before === null || change.after === null) return change.after ?? undefined;
  const { before, after, carried } = change;
  const isEdited = kindOf(after) === memberKind && contentHash(before) !== contentHash(after);
  const isAltered = !sameValue(withObserved(after, before).attributes, before.attributes);
  return isAltered || (isEdited && !carried) ? after : undefined;
}

function refuses({ standard, waiver }: Violation): boolean {
  return standard.attributes.action === 'refuse' && waiver === undefined;
}

function explain(violation: Violation, after: View): Problem {
  const { standard, problem, waiver, expired } = violation;
  const line = problem.contentLine === undefined ? '' : `, line ${problem.contentLine}`;
  const message = `Standard ${standard.name}${line}: ${problem.message}`;
  if (waiver) {
    const { reason, expires } = waiver.attributes;
    return {
      ...problem,
      code: WAIVED,
      severity: 'warning',
      message: `${message} Waived by ${waiver.name}: ${reason}`,
      remedy: expires ? `Mend it by ${expires}, when the waiver ends.` : 'Mend it when you can.',
    };
  }
  const successor = standardKind.get(after, standard.name);
  const remedy = [
    // An explanation says why JCL is checked, and not how to mend one card.
    problem.code === 'SD004' && standard.attributes.explanation ? problem.remedy : '',
    standard.attributes.explanation ?? problem.remedy,
    expired ? `Waiver ${expired.name} ended on ${expired.attributes.expires ?? ''}.` : '',
    sameValue(successor?.attributes, standard.attributes)
      ? ''
      : 'A standard still judges the plan that changes or deletes it, so apply that change first.',
  ];
  const severity = refuses(violation) ? 'error' : 'warning';
  return { ...problem, severity, message, remedy: remedy.filter(Boolean).join(' ') };
}

const DAY = 24 * 60 * 60 * 1000;

/** The past cannot be corrected, so a refused return to it gets a whole stack that waives it. */
export function wayBack(refusals: readonly Violation[], now: Date): Problem {
  const distinct = (pick: (violation: Violation) => string): string[] => [
    ...new Set(refusals.map(pick)),
  ];
  const waiver = {
    standards: distinct(({ standard }) => standard.name),
    kinds: distinct(({ id }) => kindOfId(id)),
    names: distinct(({ id }) => nameOfId(id)),
    expires: new Date(now.getTime() + DAY).toISOString().slice(0, 10),
    reason: 'Return to an earlier state',
  };
  const name = `back-${fingerprint([waiver]).slice(0, 8)}`;
  return {
    code: 'SD006',
    message: 'The earlier state breaks standards that hold now, so going back needs a waiver.',
    remedy: `Save the following as waiver.yaml, run ironplan apply waiver.yaml (as a package, where there is an approval policy), and repeat this command: ${JSON.stringify({ name, waivers: { [name]: waiver } })}`,
  };
}
