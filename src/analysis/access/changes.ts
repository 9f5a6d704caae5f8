import { type Condition, describeCondition } from '../../kinds/racf/compound-names';
import { compareLevels } from '../../kinds/racf/levels';
import { EVERY_USER } from '../../kinds/racf/permit';
import { compareText } from '../../model/value';
import { someOf } from '../../model/wording';
import type { Transition } from '../../planner/integrity';
import type { AccessChange } from '../assessment';
import { causeOf, type Shift } from './cause';
import { Census, type Cohort } from './census';
import { circumstances, decidesAlike, explain, judge, ordinaryUser } from './protection';
import { changedUsers, decisiveAmong, reprotectedSubjects, subjectsOfUsers } from './scope';
import type { Subject } from './subjects';

/** A plan that would name more users than this, over all its rows, counts its cohorts instead. */
const MOST_NAMED = 20_000;

/** A shift that is worth a row: of a cohort, or else of everyone but the cohorts in `except`. */
interface Finding {
  readonly subject: Subject;
  readonly condition: Condition | undefined;
  readonly shift: Shift;
  readonly cohort?: Cohort;
  readonly except?: readonly Cohort[];
}

function moves({ before, after }: Shift): boolean {
  return before.level !== after.level;
}

function same(left: Shift, right: Shift): boolean {
  return left.before.level === right.before.level && left.after.level === right.after.level;
}

/** A condition has rows only where it makes a difference to the shift without it. */
function findingsOn(subject: Subject, cohorts: readonly Cohort[]): Finding[] {
  const shiftOf = ([was, is]: Cohort['requesters'], condition?: Condition): Shift => ({
    before: judge(subject.before, was, condition),
    after: judge(subject.after, is, condition),
  });
  const anyone = ordinaryUser();
  const usually = shiftOf([anyone, anyone]);
  const plainly = cohorts.map((cohort) => ({ cohort, plain: shiftOf(cohort.requesters) }));
  const permits = [...subject.before.permits, ...subject.after.permits];
  return circumstances(permits).flatMap((condition) => {
    const isNews = (shift: Shift, plain: Shift): boolean =>
      moves(shift) && !(condition && same(shift, plain));
    const general = condition ? shiftOf([anyone, anyone], condition) : usually;
    const forEveryone = isNews(general, usually);
    const except: Cohort[] = [];
    const findings: Finding[] = forEveryone ? [{ subject, condition, shift: general, except }] : [];
    for (const { cohort, plain } of plainly) {
      const shift = condition ? shiftOf(cohort.requesters, condition) : plain;
      const finding = { subject, condition, shift, cohort };
      const [was, is] = cohort.requesters;
      if (!was || !is) {
        const side = is ? 'after' : 'before';
        if (isNews(shift, plain) && shift[side].level !== general[side].level)
          findings.push(finding);
      } else if (!forEveryone) {
        if (isNews(shift, plain)) findings.push(finding);
      } else if (!moves(shift)) except.push(cohort);
      else if (!same(shift, general)) findings.push(finding);
    }
    return findings;
  });
}

/** The members of a grouping profile come one after another, and mostly share their findings. */
function findingsAmong(subjects: readonly Subject[], census: Census): Finding[] {
  let findings: Finding[] = [];
  return subjects.flatMap((subject, at) => {
    const last = subjects[at - 1];
    findings =
      last && decidesAlike(last.before, subject.before) && decidesAlike(last.after, subject.after)
        ? findings.map(({ condition, shift, cohort, except }) => ({
            subject,
            condition,
            shift,
            cohort,
            except,
          }))
        : findingsOn(subject, census.cohortsOf(subject));
    return findings;
  });
}

/** The reason is whole in itself, so it repeats the condition and the first of the exceptions. */
function rowOf(
  { subject, condition, shift }: Finding,
  except: readonly string[],
): Omit<AccessChange, 'user' | 'cause'> {
  const [before, after] = [shift.before.level, shift.after.level];
  const when = condition && describeCondition(condition);
  const clauses = [explain(subject.after, shift.after)];
  if (when && !shift.after.permit?.condition) clauses.push(`only ${when}`);
  if (except.length > 0) clauses.push(`no change for ${someOf(except)}`);
  return {
    class: subject.className,
    resource: subject.name,
    before,
    after,
    direction: compareLevels(after, before) > 0 ? 'gain' : 'loss',
    reason: clauses.join('; '),
    ...(when && { condition: when }),
    ...(except.length > 0 && { except }),
  };
}

function greatestGainFirst(left: AccessChange, right: AccessChange): number {
  const rise = ({ before, after }: AccessChange): number => compareLevels(after, before);
  return (
    rise(right) - rise(left) ||
    compareLevels(right.after, left.after) ||
    Number(right.user === EVERY_USER) - Number(left.user === EVERY_USER) ||
    compareText(left.class, right.class) ||
    compareText(left.resource, right.resource) ||
    compareText(left.user, right.user) ||
    compareText(left.condition ?? '', right.condition ?? '')
  );
}

/**
 * Who gains or loses which access, the greatest gains first. A user who is created or deleted has
 * rows only where the level is not everyone's. The cost follows the profiles and users that change.
 */
export function findAccessChanges(transition: Transition, mostNamed = MOST_NAMED): AccessChange[] {
  const changed = new Set(decisiveAmong(transition.changes).map(({ id }) => id));
  if (changed.size === 0) return [];
  const users = changedUsers(transition);
  const [everyone, few] = [new Census(transition, users), new Census(transition, users, 'changed')];
  const findings = [
    ...findingsAmong(reprotectedSubjects(transition).all(), everyone),
    ...findingsAmong(subjectsOfUsers(transition, users, few), few),
  ];

  const named = findings
    .flatMap(({ cohort, except = [] }) => cohort ?? except)
    .reduce((sum, { size }) => sum + size, 0);
  const isCounted = ({ size }: Cohort): boolean => named > mostNamed && size > 1;
  const namesOf = (cohort: Cohort): string[] =>
    isCounted(cohort) ? [cohort.describe()] : cohort.members();

  const rowsOf = (finding: Finding): AccessChange[] => {
    const { subject, shift, cohort, except = [] } = finding;
    const row = rowOf(finding, except.flatMap(namesOf).sort());
    const cause = (requesters: Cohort['requesters'] | []): string =>
      causeOf(subject, requesters, shift, changed);
    if (cohort === undefined) return [{ user: EVERY_USER, ...row, cause: cause([]) }];
    if (isCounted(cohort)) {
      const { size: count, requesters } = cohort;
      return [{ user: cohort.describe(), ...row, cause: cause(requesters), count }];
    }
    return cohort
      .members()
      .map((user) => ({ user, ...row, cause: cause(everyone.requestersOf(user)) }));
  };
  return findings.flatMap(rowsOf).sort(greatestGainFirst);
}
