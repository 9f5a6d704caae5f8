import type { Problem } from '../../model/diagnostic';
import type { Reference } from '../../model/kind';
import type { View } from '../../model/view';
import { defineKind } from '../define-kind';
import { checkShortName } from '../names';
import type { PermitAttributes } from './attributes.generated';
import { resourceClass } from './class';
import {
  type Condition,
  describeCondition,
  normalizePermitName,
  parsePermitName,
  type PermitName,
  profileName,
} from './compound-names';
import { checkCondition, CONDITION_TYPES, pathOf } from './conditions';
import { isGenericName } from './generic-names';
import { identityReferences, referenceTo } from './identity';
import { checkExecuteApplies } from './levels';
import { checkPattern } from './name-rules';
import { profileKind } from './profile';
import { pathKind } from './program-path';

/** The ID of the entry that stands for every user. */
export const EVERY_USER = '*';

/** The key of the permits through program paths that are written for exactly this name. */
export function pathPermitsKey(dataSetOrProfile: string): string {
  return `racf.path-permits:${dataSetOrProfile}`;
}

/**
 * A permit lives in its profile, unless it is through a program path. That one lives in the path:
 * it may name a data set that has no profile of its own, and RACF's commands never reach it.
 */
export const permitKind = defineKind<PermitAttributes>({
  name: 'racf.permit',
  schemaPath: 'racf/permit',
  normalizeName: normalizePermitName,
  // The parent's part of the name is left to the parent, so that a bad one is reported once.
  checkName(name) {
    const permit = parsePermitName(name);
    const { grantee, condition } = permit;
    const rule = { code: 'RA070', what: 'user or group name', leadingDigit: true };
    return [
      ...(grantee === EVERY_USER ? [] : checkShortName(grantee, rule)),
      ...(condition && pathOf(condition) === undefined ? checkCondition(condition) : []),
      ...(pathOf(condition) === undefined ? [] : checkPathTarget(permit)),
    ];
  },
  parent({ name }) {
    const permit = parsePermitName(name);
    const path = pathOf(permit.condition);
    return path === undefined ? profileKind.id(profileName(permit)) : pathKind.id(path);
  },
  keySpaces: ['racf.path-permits'],
  keys({ name }) {
    const { profile, condition } = parsePermitName(name);
    return pathOf(condition) === undefined ? [] : [pathPermitsKey(profile)];
  },
  references({ name }) {
    const permit = parsePermitName(name);
    const { grantee, condition } = permit;
    const enabledBy = condition && CONDITION_TYPES.get(condition.type)?.enabledBy;
    return [
      ...(grantee === EVERY_USER ? [] : identityReferences(grantee)),
      ...(enabledBy === undefined ? [] : [referenceTo('class', enabledBy)]),
      ...(pathOf(condition) === undefined ? [] : [profileSpeltAs(permit)]),
    ];
  },
  check({ name, attributes }, view) {
    const { className, condition } = parsePermitName(name);
    return [
      ...checkExecuteApplies(className, attributes.access, ['access']),
      ...(condition ? checkConditionApplies(className, condition, view) : []),
    ];
  },
});

function checkPathTarget({ className, profile }: PermitName): Problem[] {
  if (className === 'DATASET') return checkPattern(className, profile);
  const message = `A program path gives access only in DATASET, not in class ${className}.`;
  return [{ code: 'RA073', message, remedy: 'Remove the entry, or use another condition.' }];
}

/** A generic name is never matched as a pattern, so it counts only while RACF has that profile. */
function profileSpeltAs(permit: PermitName): Reference {
  return {
    target: profileKind.id(profileName(permit)),
    strength: 'soft',
    label: `a RACF profile spelt exactly ${permit.profile}`,
    optional: !isGenericName(permit.profile),
  };
}

function checkConditionApplies(className: string, condition: Condition, view: View): Problem[] {
  const rules = CONDITION_TYPES.get(condition.type);
  if (rules === undefined) return [];
  if (rules.onlyIn?.includes(className) === false) {
    return [
      {
        code: 'RA073',
        message: `WHEN(${condition.type}) applies only in ${rules.onlyIn.join(' and ')}, not in class ${className}.`,
        remedy: 'Remove the entry, or use another condition.',
      },
    ];
  }
  const dormant = resourceClass(view, rules.enabledBy)?.dormant;
  if (dormant === undefined) return [];
  const message = `${describeCondition(condition)} has no effect, because ${dormant.because}.`;
  return [{ code: 'RA074', severity: 'warning', message, remedy: dormant.remedy }];
}
