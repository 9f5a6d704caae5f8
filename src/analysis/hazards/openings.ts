// UACC_WIDENED: a resource becomes more open to users whom nobody chose.
import { classKind, resourceClass } from '../../kinds/racf/class';
import { type Condition, parsePermitName } from '../../kinds/racf/compound-names';
import { compareLevels } from '../../kinds/racf/levels';
import { EVERY_USER, permitKind } from '../../kinds/racf/permit';
import { profileKind } from '../../kinds/racf/profile';
import type { Change } from '../../model/change';
import { kindOfId, nameOfId } from '../../model/resource';
import type { Transition } from '../../planner/integrity';
import { causeOf } from '../access/cause';
import { circumstances, explain, judge, ordinaryUser, profileIds } from '../access/protection';
import { decisiveAmong, reprotectedSubjects } from '../access/scope';
import type { Subject } from '../access/subjects';
import type { PlacedHazard } from './placed';

/** What every user gains on a subject. One that loses its last profile is `unprotected` instead. */
function gainsOn(subject: Subject, changed: ReadonlySet<string>): PlacedHazard[] {
  if (profileIds(subject.before).length > 0 && profileIds(subject.after).length === 0) return [];
  const anyone = ordinaryUser();
  const gainUnder = (condition: Condition | undefined): PlacedHazard[] => {
    const before = judge(subject.before, anyone, condition);
    const after = judge(subject.after, anyone, condition);
    if (condition && after.basis !== 'conditional') return [];
    if (compareLevels(after.level, before.level) <= 0) return [];
    const resource = `${subject.className} ${subject.name}`;
    const message = `Any user's access to ${resource} rises from ${before.level} to ${after.level}: ${explain(subject.after, after)}.`;
    return [widened(causeOf(subject, [], { before, after }, changed), message)];
  };
  return circumstances(subject.after.permits).flatMap(gainUnder);
}

function widened(id: string, message: string): PlacedHazard {
  return { id, code: 'UACC_WIDENED', message };
}

/** What a change opens by itself, even where something else masks it or it was open before. */
function looseningBy({ id, before, after }: Change, transition: Transition): string | undefined {
  const name = nameOfId(id);
  if (after === null) return undefined;
  switch (kindOfId(id)) {
    case profileKind.name: {
      const had = before ? profileKind.typed(before).attributes : undefined;
      const has = profileKind.typed(after).attributes;
      if (has.warning && !had?.warning) return 'WARNING mode logs any access and refuses none.';
      if (!had || compareLevels(has.uacc, had.uacc) <= 0) return undefined;
      return `Its UACC rises from ${had.uacc} to ${has.uacc}.`;
    }
    case permitKind.name: {
      if (before === null || parsePermitName(name).grantee !== EVERY_USER) return undefined;
      const [had, has] = [permitKind.typed(before).attributes, permitKind.typed(after).attributes];
      if (compareLevels(has.access, had.access) <= 0) return undefined;
      return `ID(*) rises from ${had.access} to ${has.access}.`;
    }
    case classKind.name: {
      const had = resourceClass(transition.before, name);
      const has = resourceClass(transition.after, name);
      if (!had || !has || had.dormant) return undefined;
      if (has.dormant)
        return `RACF stops checking, because ${has.dormant.because}; programs may then allow anyone.`;
      return had.generic && !has.generic
        ? `Generic profiles stop counting in class ${name}.`
        : undefined;
    }
    default:
      return undefined;
  }
}

/** At most one for a change: it names the first resource and counts the rest. */
export function openings(transition: Transition): PlacedHazard[] {
  const changes = decisiveAmong(transition.changes);
  const changed = new Set(changes.map(({ id }) => id));
  const gains = new Map<string, { message: string; more: number }>();
  for (const subject of reprotectedSubjects(transition).all()) {
    for (const { id, message } of gainsOn(subject, changed)) {
      const first = gains.get(id);
      if (first) first.more++;
      else gains.set(id, { message, more: 0 });
    }
  }
  return changes.flatMap((change) => {
    const { message = looseningBy(change, transition), more = 0 } = gains.get(change.id) ?? {};
    if (message === undefined) return [];
    return widened(change.id, more > 0 ? `${message} It also rises on ${more} more.` : message);
  });
}
