import type { Problem } from '../../model/diagnostic';
import type { Reference } from '../../model/kind';
import type { View } from '../../model/view';
import { defineKind, type Typed, type TypedKind } from '../define-kind';
import type { ProfileAttributes } from './attributes.generated';
import { checkClassName, type ResourceClass, resourceClass } from './class';
import { normalizeProfileName, parseProfileName } from './compound-names';
import { isGenericName, literalPrefix } from './generic-names';
import { identityReferences, referenceTo } from './identity';
import { checkExecuteApplies } from './levels';
import { checkGenericsOn, checkMembers, normalizeMembers } from './members';
import { checkAgainstDescriptor, checkPattern } from './name-rules';
import { SUPPLIED_CLASSES } from './supplied-classes';

export type Profile = Typed<ProfileAttributes>;

/** The key of the generic profiles of a class whose names start with exactly this literal text. */
export function genericKey(className: string, prefix: string): string {
  return `racf.generic:${className}/${prefix}`;
}

/** The same for the profiles of a grouping class, by the names of their members. */
export function memberKey(className: string, prefix: string): string {
  return `racf.member:${className}/${prefix}`;
}

/** The attributes that only some classes take. */
const APPLIES_IN: Readonly<Record<string, (className: string) => boolean>> = {
  generic: (className) => className === 'DATASET',
  erase: (className) => className === 'DATASET',
  dfp: (className) => className === 'DATASET',
  appldata: (className) => className !== 'DATASET',
  stdata: (className) => className === 'STARTED',
  warning: (className) => className !== 'PROGRAM',
};

export const profileKind: TypedKind<ProfileAttributes> = defineKind<ProfileAttributes>({
  name: 'racf.profile',
  schemaPath: 'racf/profile',
  normalizeName: normalizeProfileName,
  checkName(name) {
    const { className, profile } = parseProfileName(name);
    return [...checkClassName(className), ...checkPattern(className, profile)];
  },
  complete(attributes, name) {
    const { className, profile } = parseProfileName(name);
    return {
      ...attributes,
      generic: attributes.generic && !isGenericName(profile),
      members: normalizeMembers(className, attributes.members),
    };
  },
  keySpaces: ['racf.member', 'racf.generic'],
  keys({ name, attributes: { members } }) {
    const { className, profile } = parseProfileName(name);
    const keys = new Set(members.map((member) => memberKey(className, literalPrefix(member))));
    if (isGenericName(profile)) keys.add(genericKey(className, literalPrefix(profile)));
    return [...keys];
  },
  references({ name, attributes: { owner, notify, dfp, stdata } }) {
    const { className, profile } = parseProfileName(name);
    const memberClass = SUPPLIED_CLASSES.get(className)?.member;
    return [
      referenceTo('class', className),
      ...(memberClass === undefined ? [] : [referenceTo('class', memberClass)]),
      ...(className === 'DATASET' ? firstQualifierReferences(profile) : []),
      ...identityReferences(owner, ['owner']),
      ...identityReferences(dfp?.resowner, ['dfp', 'resowner']),
      ...(notify === undefined ? [] : [referenceTo('user', notify, ['notify'])]),
      ...startedTaskReferences('user', stdata?.user),
      ...startedTaskReferences('group', stdata?.group),
    ];
  },
  check: checkProfile,
});

export function firstQualifier(name: string): string {
  const end = name.indexOf('.');
  return end < 0 ? name : name.slice(0, end);
}

/** The least of a name that a generic profile which matches it spells out. */
export function shortestPrefix(className: string, name: string): number {
  return className === 'DATASET' ? firstQualifier(literalPrefix(name)).length : 0;
}

function firstQualifierReferences(profile: string): Reference[] {
  return identityReferences(firstQualifier(profile)).map((reference) => ({
    ...reference,
    label: `${reference.label} (the first qualifier)`,
  }));
}

/** Soft, because RACF accepts an unknown name here and only fails to use it later. */
function startedTaskReferences(field: 'user' | 'group', name: string | undefined): Reference[] {
  if (name === undefined || name === '=MEMBER') return [];
  return [{ ...referenceTo(field, name, ['stdata', field]), strength: 'soft' }];
}

function checkProfile({ name, attributes, stored }: Profile, view: View): Problem[] {
  const { className, profile } = parseProfileName(name);
  const problems = [
    ...checkAttributesApply(className, stored.attributes),
    ...checkExecuteApplies(className, attributes.uacc, ['uacc']),
  ];
  if (attributes.stdata?.user === '=MEMBER' && attributes.stdata.group === '=MEMBER') {
    problems.push({
      code: 'RA051',
      message: 'user and group cannot both be =MEMBER, since no name is both a user and a group.',
      remedy: 'Name one of them.',
      at: ['stdata', 'group'],
    });
  }
  const ownClass = resourceClass(view, className);
  if (ownClass === undefined) return problems;
  return [
    ...problems,
    ...checkAgainstDescriptor(ownClass, profile),
    ...checkTakesEffect(ownClass, profile),
    ...checkMembers(ownClass, attributes.members, view).map((problem) => ({
      ...problem,
      at: ['members'],
    })),
  ];
}

function checkAttributesApply(className: string, stored: object): Problem[] {
  return Object.keys(stored)
    .filter((attribute) => APPLIES_IN[attribute]?.(className) === false)
    .map((attribute) => ({
      code: 'RA050',
      message: `${attribute} does not apply to a profile in class ${className}.`,
      remedy: `Remove ${attribute}.`,
      at: [attribute],
    }));
}

function checkTakesEffect(ownClass: ResourceClass, profile: string): Problem[] {
  if (ownClass.descriptor.member !== undefined && isGenericName(profile)) {
    const message = `The name of a grouping profile cannot be generic, but is ${profile}.`;
    const remedy = 'Give it a plain name, and list the generic name under members.';
    return [{ code: 'RA054', message, remedy }];
  }
  if (ownClass.dormant) {
    const { because, remedy } = ownClass.dormant;
    const message = `The profile has no effect, because ${because}.`;
    return [{ code: 'RA052', severity: 'warning', message, remedy }];
  }
  return ownClass.name === 'RACFVARS' ? [] : checkGenericsOn(ownClass, profile);
}
