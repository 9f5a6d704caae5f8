import { refusal } from '../../model/diagnostic';
import { nameOfId, type Resource } from '../../model/resource';
import { upperCase } from '../../model/value';
import type { View } from '../../model/view';
import { suggest } from '../schema/suggest';
import { classKind, type ResourceClass, resourceClass } from './class';
import { parseProfileName, profileName } from './compound-names';
import {
  compareSpecificity,
  type GenericRules,
  isGenericName,
  matchesGeneric,
} from './generic-names';
import { checkAgainstDescriptor, checkSpelling } from './name-rules';
import { genericKey, memberKey, type Profile, profileKind, shortestPrefix } from './profile';

/** What protects one resource. It is the same for every user. */
export interface Coverage {
  readonly resourceClass: ResourceClass;
  /** The resource's name as RACF sees it. */
  readonly resource: string;
  /**
   * The profiles that hold the most specific matching name, in the order that RACF merges them:
   * grouping profiles, then the class's own. Empty when nothing covers the resource.
   */
  readonly profiles: readonly Profile[];
}

/** A name under which a profile protects resources: its own, or that of one of its members. */
interface Entry {
  readonly pattern: string;
  readonly profile: Profile;
}

/**
 * The profiles under each prefix and all shorter ones, by the prefix's key. Names share their
 * prefixes, so it pays to keep one for many questions to a view that holds still.
 */
export type KnownPrefixes = Map<string, readonly Resource[]>;

/** Finds what covers a resource, both named as typed. Refuses an unknown class or a bad name. */
export function findCoverage(
  view: View,
  className: string,
  typed: string,
  known?: KnownPrefixes,
): Coverage {
  const inClass = classNamed(view, upperCase(className));
  const resource = resourceNamed(inClass, typed);
  if (inClass.dormant) return { resourceClass: inClass, resource, profiles: [] };

  const rules: GenericRules = {
    openEnded: inClass.name !== 'DATASET',
    valuesOf: (variable) => variableValues(view, variable),
  };
  const matching = candidates(view, inClass, resource, known).filter(
    ({ pattern }) =>
      pattern === resource ||
      (inClass.generic && isGenericName(pattern) && matchesGeneric(pattern, resource, rules)),
  );
  const exact = matching.find(({ pattern }) => pattern === resource);
  const best =
    exact ?? matching.toSorted((a, b) => compareSpecificity(a.pattern, b.pattern, rules))[0];
  const profiles = matching
    .filter(({ pattern }) => pattern === best?.pattern)
    .map(({ profile }) => profile);
  return { resourceClass: inClass, resource, profiles };
}

function classNamed(view: View, name: string): ResourceClass {
  const found = resourceClass(view, name);
  if (found !== undefined) return found;
  const known = view.ofKind(classKind.name).map(({ id }) => nameOfId(id));
  throw refusal({
    code: 'RA081',
    message: `There is no RACF class ${name}.`,
    remedy: suggest(name, known.sort(), 'List the classes with `ironplan list --kind racf.class`.'),
  });
}

function resourceNamed(inClass: ResourceClass, typed: string): string {
  let name = inClass.descriptor.case === 'UPPER' ? upperCase(typed) : typed;
  if (inClass.name === 'DATASET') {
    // RACF protects a library as a whole, so a member has the access of its library.
    name = name.replace(/^'(.*)'$/, '$1').replace(/\([A-Z@#$][A-Z0-9@#$]{0,7}\)$/, '');
  }
  const [problem] = [
    ...checkSpelling(inClass.name, name),
    ...checkAgainstDescriptor(inClass, name),
  ];
  if (problem !== undefined) throw refusal(problem);
  return name;
}

/** The entries that could match, in merging order. It costs a look-up for each prefix of the name. */
function candidates(
  view: View,
  inClass: ResourceClass,
  resource: string,
  known?: KnownPrefixes,
): Entry[] {
  const { name: className, descriptor, generic } = inClass;
  const longest = /[*%&]/.exec(resource)?.index ?? resource.length;
  const shortest = shortestPrefix(className, resource);
  const filedUnder = (keyOf: (prefix: string) => string, end: number): readonly Resource[] => {
    if (end < shortest) return [];
    const key = keyOf(resource.slice(0, end));
    let found = known?.get(key);
    if (found) return found;
    const [shorter, own] = [filedUnder(keyOf, end - 1), view.find(key)];
    found = own.length === 0 ? shorter : [...new Set([...shorter, ...own])];
    known?.set(key, found);
    return found;
  };
  const profilesUnder = (keyOf: (prefix: string) => string): Profile[] =>
    filedUnder(keyOf, longest).map((profile) => profileKind.typed(profile));

  const { group } = descriptor;
  const grouping = group === undefined ? [] : profilesUnder((prefix) => memberKey(group, prefix));
  grouping.sort((a, b) => compareSpecificity(a.name, b.name, { openEnded: true }));
  const own = generic ? profilesUnder((prefix) => genericKey(className, prefix)) : [];
  const exact = profileKind.get(view, profileName({ className, profile: resource }));
  if (exact && (generic ? !isGenericName(resource) : !exact.attributes.generic)) own.push(exact);
  return [
    ...grouping.flatMap((profile) =>
      profile.attributes.members.map((pattern) => ({ pattern, profile })),
    ),
    ...own.map((profile) => ({ pattern: parseProfileName(profile.name).profile, profile })),
  ];
}

function variableValues(view: View, variable: string): readonly string[] {
  const className = 'RACFVARS';
  if (resourceClass(view, className)?.dormant) return [];
  const name = profileName({ className, profile: variable });
  return profileKind.get(view, name)?.attributes.members ?? [];
}
