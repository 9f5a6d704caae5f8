// Which resources and which users a transition can affect. All else is never looked at.
import { classKind, resourceClass } from '../../kinds/racf/class';
import { connectKind, parseConnectName } from '../../kinds/racf/connect';
import { groupKind } from '../../kinds/racf/group';
import { identityKey } from '../../kinds/racf/identity';
import { optionsKind, systemOptions } from '../../kinds/racf/options';
import { permitKind } from '../../kinds/racf/permit';
import { profileKind } from '../../kinds/racf/profile';
import { pathKind } from '../../kinds/racf/program-path';
import { userKind } from '../../kinds/racf/user';
import { type Change, changesOfKinds } from '../../model/change';
import { kindOfId, nameOfId, type Resource } from '../../model/resource';
import { sameValue } from '../../model/value';
import type { View } from '../../model/view';
import type { Transition } from '../../planner/integrity';
import { type Census, isGroupOperations, TRAIT } from './census';
import { type Subject, Subjects } from './subjects';

const OWNERSHIP = ['owner', 'superior', 'defaultGroup'];

/** The attributes that RACF's decision reads, by kind. */
const DECISIVE: Readonly<Partial<Record<string, readonly string[]>>> = {
  [optionsKind.name]: ['grplist', 'protectall', 'terminal'],
  [classKind.name]: ['active', 'generic', 'raclist', 'cdtinfo'],
  [groupKind.name]: OWNERSHIP,
  [userKind.name]: ['special', 'operations', 'restricted', 'revoked', ...OWNERSHIP],
  [connectKind.name]: ['operations', 'revoked'],
  [profileKind.name]: ['uacc', 'warning', 'owner', 'members', 'generic'],
  [pathKind.name]: ['pairs'],
  [permitKind.name]: ['access'],
};

function alters({ before, after }: Change, attributes: readonly string[] = []): boolean {
  if (before === null || after === null) return false;
  return attributes.some((name) => !sameValue(before.attributes[name], after.attributes[name]));
}

/** The changes that can alter any decision of RACF's. */
export function decisiveAmong(changes: readonly Change[]): Change[] {
  return changesOfKinds(changes, (kind) => kind in DECISIVE).filter(
    (change) => !change.before || !change.after || alters(change, DECISIVE[kindOfId(change.id)]),
  );
}

/** Its profiles, those of its grouping class, and the permits whose condition it enables. */
function dependentsOfClass(view: View, name: string): Resource[] {
  const grouping = resourceClass(view, name)?.descriptor.group;
  const classes = grouping === undefined ? [name] : [name, grouping];
  return classes.flatMap((each) => view.referrers(classKind.id(each)));
}

function profilesWithVariables(view: View): string[] {
  return view
    .ofKind(profileKind.name)
    .filter((profile) =>
      [profile.id, ...profileKind.typed(profile).attributes.members].join().includes('&'),
    )
    .map(({ id }) => id);
}

const reprotected = new WeakMap<Transition, Subjects>();

/** The resources whose protection changes. Hazards and access changes share the one answer. */
export function reprotectedSubjects(transition: Transition): Subjects {
  const known = reprotected.get(transition);
  if (known) return known;
  const { before, after, changes } = transition;
  const subjects = new Subjects(transition);
  reprotected.set(transition, subjects);
  let variablesChange: string | undefined;
  for (const { id } of decisiveAmong(changes)) {
    subjects.addGuardedBy(id, id);
    if (kindOfId(id) === pathKind.name) {
      for (const permit of after.children(id)) subjects.addGuardedBy(permit.id, id);
    } else if (kindOfId(id) === classKind.name) {
      for (const other of dependentsOfClass(after, nameOfId(id)))
        subjects.addGuardedBy(other.id, id);
      subjects.addUncovered(nameOfId(id), id);
    } else if (kindOfId(id) === optionsKind.name) {
      const [had, has] = [systemOptions(before), systemOptions(after)];
      if (had.protectall !== has.protectall) subjects.addUncovered('DATASET', id);
      if (had.terminal !== has.terminal) subjects.addUncovered('TERMINAL', id);
    }
    if (id === classKind.id('RACFVARS') || id.startsWith(profileKind.id('RACFVARS/'))) {
      variablesChange ??= id;
    }
  }
  if (variablesChange !== undefined) {
    for (const id of profilesWithVariables(after)) subjects.addGuardedBy(id, variablesChange);
  }
  return subjects;
}

/** The users whose own standing may change, each with the id of a change that does it. */
export function changedUsers({ before, after, changes }: Transition): Map<string, string> {
  const users = new Map<string, string>();
  const decisive = decisiveAmong(changes);
  for (const { id } of decisive) {
    const kind = kindOfId(id);
    if (kind === userKind.name) users.set(nameOfId(id), id);
    else if (kind === connectKind.name) users.set(parseConnectName(nameOfId(id)).user, id);
    else if (
      kind === optionsKind.name &&
      systemOptions(before).grplist !== systemOptions(after).grplist
    ) {
      for (const user of after.ofKind(userKind.name)) users.set(nameOfId(user.id), id);
    }
  }
  const rescoping = rescopingChange(decisive);
  if (rescoping === undefined) return users;
  for (const { id, attributes } of after.ofKind(connectKind.name)) {
    if (attributes.operations) users.set(parseConnectName(nameOfId(id)).user, rescoping);
  }
  return users;
}

/** A change in who owns a user or group, which moves the reach of group-OPERATIONS. */
function rescopingChange(changes: readonly Change[]): string | undefined {
  const kinds = [userKind.name, groupKind.name];
  return changes.find((change) => kinds.includes(kindOfId(change.id)) && alters(change, OWNERSHIP))
    ?.id;
}

/** The resources whose protection stays, but to which these users may now stand otherwise. */
export function subjectsOfUsers(
  transition: Transition,
  users: ReadonlyMap<string, string>,
  census: Census,
): Subject[] {
  const settled = reprotectedSubjects(transition);
  const subjects = new Subjects(transition, settled);
  const rescoping = rescopingChange(decisiveAmong(transition.changes));
  const followed = new Set<string>();
  for (const [user, cause] of users) {
    const [had, has] = census.marksOf(user);
    const differing = [...had, ...has].filter((mark) => had.includes(mark) !== has.includes(mark));
    // What is open to everyone is no news of a user who comes or goes.
    const sweeping: string[] = differing.includes(TRAIT.absent)
      ? [TRAIT.operations]
      : [TRAIT.operations, TRAIT.restricted, TRAIT.revoked];
    const rescoped = rescoping !== undefined && has.some(isGroupOperations);
    if (rescoped || differing.some((mark) => sweeping.includes(mark) || isGroupOperations(mark))) {
      subjects.addEverything(rescoped ? rescoping : cause);
      break;
    }
    if (differing.includes(TRAIT.special)) subjects.addUncovered('DATASET', cause);
    for (const mark of differing.filter((each) => !followed.has(each))) {
      followed.add(mark);
      // What names it only afterwards is a decisive change, and so is settled.
      const naming = transition.before.referrers(identityKey(mark));
      for (const { id } of naming) subjects.addGuardedBy(id, cause);
    }
  }
  return subjects.all().filter((subject) => !settled.has(subject));
}
