import type { View } from '../../model/view';
import { resourceClass } from './class';
import { type Condition, describeCondition, parseProfileName, permitName } from './compound-names';
import { CONDITION_TYPES } from './conditions';
import { type AccessLevel, compareLevels } from './levels';
import { EVERY_USER, permitKind } from './permit';
import type { Profile } from './profile';
import type { Requester } from './requester';

/** An entry of an access list that applies to the requester. */
export interface ListEntry {
  readonly level: AccessLevel;
  /** A clause that says whose entry it is and what it gives. */
  readonly because: string;
}

/** The best entry of each sort. Merged profiles count as one, with the higher of two entries. */
export interface ListEntries {
  readonly user?: ListEntry;
  readonly group?: ListEntry;
  /** Absent for a RESTRICTED user. */
  readonly everyone?: ListEntry;
}

/** The first of those that allow the most. */
export function highest<T extends { readonly level: AccessLevel }>(
  entries: readonly (T | undefined)[],
): T | undefined {
  let best: T | undefined;
  for (const entry of entries) {
    if (entry && (best === undefined || compareLevels(entry.level, best.level) > 0)) best = entry;
  }
  return best;
}

/** Reads the list of each of `conditions`, where `undefined` stands for the standard list. */
export function listEntries(
  view: View,
  requester: Requester,
  profiles: readonly Profile[],
  conditions: readonly (Condition | undefined)[],
): ListEntries {
  const entryOf = (grantee: string, holder: string): ListEntry | undefined => {
    let best: ListEntry | undefined;
    for (const { name } of profiles) {
      const { className, profile } = parseProfileName(name);
      for (const condition of conditions) {
        const permit = permitKind.get(view, permitName({ className, profile, grantee, condition }));
        if (permit === undefined) continue;
        const level = permit.attributes.access;
        const when = condition ? ` ${describeCondition(condition)}` : '';
        best = highest([best, { level, because: `${holder} is permitted ${level}${when}` }]);
      }
    }
    return best;
  };
  const { name, groups, attributes } = requester;
  return {
    user: entryOf(name, name),
    group: highest(groups.map((group) => entryOf(group, `${name}'s group ${group}`))),
    everyone: attributes.restricted ? undefined : entryOf(EVERY_USER, 'ID(*)'),
  };
}

/** Why RACF does not look at entries with this condition, if it does not. */
export function whyIgnored(view: View, { type }: Condition): string | undefined {
  return resourceClass(view, CONDITION_TYPES.get(type)?.enabledBy ?? type)?.dormant?.because;
}

/**
 * The most that the conditional lists give. RACF tries the conditions on how the user entered the
 * system and then the one on the program; within each, the user's own entry is the last word.
 */
export function conditionalEntry(
  view: View,
  requester: Requester,
  profiles: readonly Profile[],
  conditions: readonly Condition[],
): ListEntry | undefined {
  if (conditions.length === 0) return undefined;
  const counted = conditions.filter((condition) => whyIgnored(view, condition) === undefined);
  const passes = [
    counted.filter(({ type }) => type !== 'PROGRAM'),
    counted.filter(({ type }) => type === 'PROGRAM'),
  ];
  return highest(
    passes.map((pass) => {
      const { user, group, everyone } = listEntries(view, requester, profiles, pass);
      return user ?? highest([group, everyone]);
    }),
  );
}
