import { type AccessBasis, accessUnder } from '../../kinds/racf/access';
import {
  type Condition,
  describeCondition,
  parsePermitName,
  parseProfileName,
} from '../../kinds/racf/compound-names';
import { type Coverage, findCoverage, type KnownPrefixes } from '../../kinds/racf/coverage';
import type { AccessLevel } from '../../kinds/racf/levels';
import { pathRulesFor } from '../../kinds/racf/path-access';
import { EVERY_USER, pathPermitsKey, permitKind } from '../../kinds/racf/permit';
import type { Requester } from '../../kinds/racf/requester';
import { userKind } from '../../kinds/racf/user';
import { collecting } from '../../model/diagnostic';
import { nameOfId } from '../../model/resource';
import type { View } from '../../model/view';

/** An entry of an access list. */
export interface Permit {
  readonly id: string;
  readonly grantee: string;
  readonly condition: Condition | undefined;
  readonly level: AccessLevel;
}

/** What guards one resource in one state of the system. */
export interface Protection {
  readonly view: View;
  /** Absent where the class does not exist, or does not allow the name. */
  readonly coverage: Coverage | undefined;
  readonly permits: readonly Permit[];
}

/** RACF's decision, in short. */
export interface Verdict {
  readonly level: AccessLevel;
  readonly basis: AccessBasis | 'no-user' | 'no-class';
  /** The entry that gives the level, if one does. */
  readonly permit?: Permit | undefined;
}

/** What covers a resource, or nothing where RACF could not be asked about it. */
export function coverageOf(
  view: View,
  className: string,
  name: string,
  known?: KnownPrefixes,
): Coverage | undefined {
  return collecting([], () => findCoverage(view, className, name, known));
}

export function protectionBy(view: View, coverage: Coverage | undefined): Protection {
  const [throughPath] = coverage ? pathRulesFor(view, coverage) : [];
  const permits = (coverage?.profiles ?? [])
    .flatMap(({ id }) => view.children(id))
    .concat(throughPath ? view.find(pathPermitsKey(throughPath.target)) : [])
    .map((resource) => {
      const { id, name, attributes } = permitKind.typed(resource);
      const { grantee, condition } = parsePermitName(name);
      return { id, grantee, condition, level: attributes.access };
    });
  return { view, coverage, permits };
}

export function profileIds({ coverage }: Protection): string[] {
  return coverage?.profiles.map(({ id }) => id) ?? [];
}

/** Whether every decision is the same under both. For a data set, its name counts too. */
export function decidesAlike(
  { coverage: left }: Protection,
  { coverage: right }: Protection,
): boolean {
  if (!left || !right || left.resourceClass.name === 'DATASET') return false;
  return (
    left.resourceClass.name === right.resourceClass.name &&
    left.profiles.length === right.profiles.length &&
    left.profiles.every(({ stored }, at) => stored === right.profiles[at]?.stored)
  );
}

/** The conditions that the permits name, each once, after `undefined` for none. */
export function circumstances(permits: readonly Permit[]): (Condition | undefined)[] {
  if (!permits.some(({ condition }) => condition)) return [undefined];
  const conditions = permits.flatMap(({ condition }) => condition ?? []);
  return [undefined, ...new Map(conditions.map((one) => [describeCondition(one), one])).values()];
}

let ordinary: Requester | undefined;

/** A user with no attribute, whose name and group are in no access list. */
export function ordinaryUser(): Requester {
  ordinary ??= {
    name: '',
    attributes: userKind.typed({ id: userKind.id(''), attributes: {}, owner: null }).attributes,
    groups: [''],
    operatesIn: [],
  };
  return ordinary;
}

const usualVerdicts = new WeakMap<Protection, Verdict>();

/** Asks the one RACF decision. A user that does not exist has no access. */
export function judge(
  protection: Protection,
  requester: Requester | undefined,
  condition?: Condition,
): Verdict {
  if (condition || requester !== ordinaryUser()) return decide(protection, requester, condition);
  // Hazards and access changes both ask this of every subject.
  const usual = usualVerdicts.get(protection) ?? decide(protection, requester);
  usualVerdicts.set(protection, usual);
  return usual;
}

function decide(
  { view, coverage, permits }: Protection,
  requester: Requester | undefined,
  condition?: Condition,
): Verdict {
  if (requester === undefined) return { level: 'NONE', basis: 'no-user' };
  if (coverage === undefined) return { level: 'NONE', basis: 'no-class' };
  const { level, basis } = accessUnder(view, requester, coverage, condition ? [condition] : []);
  const list = basis === 'conditional' ? condition : undefined;
  const gives = (permit: Permit): boolean =>
    permit.level === level &&
    permit.condition?.type === list?.type &&
    permit.condition?.value === list?.value;
  for (const grantee of granteesOn(basis, requester)) {
    const permit = permits.find((entry) => entry.grantee === grantee && gives(entry));
    if (permit) return { level, basis, permit };
  }
  return { level, basis, permit: undefined };
}

/** Whose entries can be the ground of a decision. */
function granteesOn(basis: AccessBasis, { name, groups }: Requester): readonly string[] {
  if (basis === 'user') return [name];
  if (basis === 'group') return groups;
  if (basis === 'everyone') return [EVERY_USER];
  return basis === 'conditional' ? [name, ...groups, EVERY_USER] : [];
}

/** What decides, such as `group PAYDEV on PAYDEV.**`. */
export function explain({ view, coverage }: Protection, { basis, permit }: Verdict): string {
  const profiles = (coverage?.profiles ?? [])
    .map(({ name }) => parseProfileName(name).profile)
    .join(' and ');
  if (permit) {
    const { profile, grantee, condition } = parsePermitName(nameOfId(permit.id));
    const sort = view.get(userKind.id(grantee)) ? 'user' : 'group';
    const holder = grantee === EVERY_USER ? 'ID(*)' : `${sort} ${grantee}`;
    return `${holder} on ${profile}${condition ? ` ${describeCondition(condition)}` : ''}`;
  }
  switch (basis) {
    case 'no-user':
      return 'the user does not exist';
    case 'no-class':
      return 'the class does not exist, or does not allow the name';
    case 'revoked':
      return 'REVOKED';
    case 'undecided':
      return `${coverage?.resourceClass.dormant?.because ?? 'no profile'}, so the program that asks decides`;
    case 'no-profile':
      return 'no profile';
    case 'conditional':
      return 'a permit of another program path with the same programs';
    case 'own-data-set':
      return "the first qualifier is the user's ID";
    default:
      return `${basis.toUpperCase()} on ${profiles}`;
  }
}
