import { classKind, resourceClass } from '../../kinds/racf/class';
import { parsePermitName, parseProfileName, profileName } from '../../kinds/racf/compound-names';
import { pathOf } from '../../kinds/racf/conditions';
import type { KnownPrefixes } from '../../kinds/racf/coverage';
import { isGenericName, literalPrefix } from '../../kinds/racf/generic-names';
import { permitKind } from '../../kinds/racf/permit';
import { genericKey, memberKey, profileKind, shortestPrefix } from '../../kinds/racf/profile';
import { pathKind } from '../../kinds/racf/program-path';
import { kindOfId, nameOfId } from '../../model/resource';
import type { View } from '../../model/view';
import type { Transition } from '../../planner/integrity';
import { expandVariables, overlapsOf, samplesOf } from './names';
import { coverageOf, profileIds, type Protection, protectionBy } from './protection';

/** A resource, or a generic name for many that are guarded alike, on both sides of a transition. */
export interface Subject {
  readonly className: string;
  readonly name: string;
  readonly before: Protection;
  readonly after: Protection;
  /** The id of the change for which it is looked at. */
  readonly cause: string;
}

const SIDES = ['before', 'after'] as const;

type Sides = Pick<Subject, (typeof SIDES)[number]>;

/** The name of the subject that stands for all of a class that no profile covers. */
const UNCOVERED = '**';

/** The class in which a profile protects resources: for a grouping profile, its member class. */
export function classServedBy(view: View, className: string): string {
  return resourceClass(view, className)?.descriptor.member ?? className;
}

/** The names under which a profile protects resources: its own, or those of its members. */
function patternsOf(view: View, profileId: string): string[] {
  const { className, profile } = parseProfileName(nameOfId(profileId));
  const members = profileKind.get(view, nameOfId(profileId))?.attributes.members;
  if (members === undefined) return [];
  if (className === 'RACFVARS') return [profile];
  const valuesOf = (variable: string): readonly string[] =>
    profileKind.get(view, profileName({ className: 'RACFVARS', profile: variable }))?.attributes
      .members ?? [];
  const patterns = classServedBy(view, className) === className ? [profile] : members;
  return patterns.flatMap((pattern) => expandVariables(pattern, valuesOf));
}

/** The generic names that may cover a pattern's resources where the pattern itself is missing. */
function fallbacksOf(view: View, className: string, pattern: string): string[] {
  const grouping = resourceClass(view, className)?.descriptor.group;
  const prefix = literalPrefix(pattern);
  const ids = new Set<string>();
  for (let end = shortestPrefix(className, pattern); end <= prefix.length; end++) {
    const keys = [genericKey(className, prefix.slice(0, end))];
    if (grouping !== undefined) keys.push(memberKey(grouping, prefix.slice(0, end)));
    for (const key of keys) for (const { id } of view.find(key)) ids.add(id);
  }
  return [...ids]
    .flatMap((id) => patternsOf(view, id))
    .filter(isGenericName)
    .sort();
}

/** Gathers subjects, each once. */
export class Subjects {
  private readonly byName = new Map<string, Subject>();
  private readonly profiles = new Set<string>();
  private readonly prefixes: Record<keyof Sides, KnownPrefixes> = {
    before: new Map(),
    after: new Map(),
  };
  private pathTargets: Map<string, string[]> | undefined;

  /** Profiles that `settled` has dealt with are passed over. */
  constructor(
    private readonly transition: Transition,
    private readonly settled?: Subjects,
  ) {}

  all(): Subject[] {
    return [...this.byName.values()];
  }

  has({ className, name }: Subject): boolean {
    return this.byName.has(`${className}/${name}`);
  }

  /** Adds what a profile or a permit bears on. Any other id adds nothing. */
  addGuardedBy(id: string, cause: string): void {
    if (kindOfId(id) === profileKind.name) this.addProfile(id, cause);
    if (kindOfId(id) !== permitKind.name) return;
    const permit = parsePermitName(nameOfId(id));
    if (pathOf(permit.condition) !== undefined && !isGenericName(permit.profile)) {
      this.addDataSet(permit.profile, cause);
    } else this.addProfile(profileKind.id(profileName(permit)), cause);
  }

  private addProfile(id: string, cause: string): void {
    if (this.profiles.has(id) || this.settled?.profiles.has(id)) return;
    this.profiles.add(id);
    for (const name of this.pathTargetsUnder(id)) this.addDataSet(name, cause);
    const { before, after } = this.transition;
    const ownClass = parseProfileName(nameOfId(id)).className;
    const className = classServedBy(after.get(id) ? after : before, ownClass);
    const [had, has] = [new Set(patternsOf(before, id)), new Set(patternsOf(after, id))];
    for (const pattern of new Set([...had, ...has])) {
      const held = SIDES.filter((side) => (side === 'before' ? had : has).has(pattern));
      // A generic name that comes or goes can trade resources with several others.
      const trades = isGenericName(pattern) && held.length === 1;
      const others = trades
        ? fallbacksOf(has.has(pattern) ? before : after, className, pattern)
        : [];
      const parts = others.flatMap((other) => overlapsOf(pattern, other, className !== 'DATASET'));
      const moves = new Set<string>();
      for (const name of new Set([pattern, ...parts])) {
        const sides = this.probe(className, name, id, held);
        if (sides === undefined) continue;
        const move = [profileIds(sides.before), profileIds(sides.after)].join(' ');
        if (!moves.has(move)) this.add({ className, name, cause, ...sides });
        moves.add(move);
      }
    }
  }

  /** What guards a sample of the name that no rival takes from a profile on the sides that hold it. */
  private probe(
    className: string,
    name: string,
    profileId: string,
    held: readonly (keyof Sides)[],
  ): Sides | undefined {
    for (const sample of samplesOf(name)) {
      const sides = this.sidesOf(className, sample);
      const covering = held.map((side) => profileIds(sides[side])).filter((ids) => ids.length > 0);
      if (covering.length > 0 && covering.every((ids) => ids.includes(profileId))) return sides;
    }
    return undefined;
  }

  /** Adds the names of a class that no profile covers. */
  addUncovered(className: string, cause: string): void {
    const { before, after } = this.transition;
    const views = [before, after];
    if (views.some((view) => classServedBy(view, className) !== className)) return;
    const catchAll = profileKind.id(profileName({ className, profile: UNCOVERED }));
    if (views.some((view) => view.get(catchAll))) this.addProfile(catchAll, cause);
    if (className === 'DATASET') {
      for (const name of this.pathTargetsUnder(UNCOVERED)) this.addDataSet(name, cause);
    }
    const bare = (view: View): Protection => {
      const inClass = resourceClass(view, className);
      const coverage = inClass && { resourceClass: inClass, resource: UNCOVERED, profiles: [] };
      return protectionBy(view, coverage);
    };
    this.add({ className, name: UNCOVERED, before: bare(before), after: bare(after), cause });
  }

  addEverything(cause: string): void {
    const { after } = this.transition;
    for (const { id } of after.ofKind(profileKind.name)) this.addProfile(id, cause);
    for (const { id } of after.ofKind(classKind.name)) this.addUncovered(nameOfId(id), cause);
  }

  private addDataSet(name: string, cause: string): void {
    this.add({ className: 'DATASET', name, cause, ...this.sidesOf('DATASET', name) });
  }

  private sidesOf(className: string, name: string): Sides {
    const on = (side: keyof Sides): Protection => {
      const view = this.transition[side];
      const coverage = coverageOf(view, className, name, this.prefixes[side]);
      // Without generics a profile could match a sample's `%` literally, but no name it stands for.
      const literal = coverage && !coverage.resourceClass.generic && name.includes('%');
      return protectionBy(view, literal ? { ...coverage, profiles: [] } : coverage);
    };
    return { before: on('before'), after: on('after') };
  }

  /** The data sets under a profile that have path permits of their own, and so differ from the rest. */
  private pathTargetsUnder(profileId: string): readonly string[] {
    if (this.pathTargets === undefined) {
      this.pathTargets = new Map();
      const { after } = this.transition;
      const permits = after.ofKind(pathKind.name).flatMap(({ id }) => after.children(id));
      const targets = new Set(permits.map(({ id }) => parsePermitName(nameOfId(id)).profile));
      for (const name of [...targets].filter((target) => !isGenericName(target))) {
        for (const side of Object.values(this.sidesOf('DATASET', name))) {
          const [holder = UNCOVERED] = profileIds(side);
          const names = this.pathTargets.get(holder) ?? [];
          this.pathTargets.set(holder, names);
          names.push(name);
        }
      }
    }
    return this.pathTargets.get(profileId) ?? [];
  }

  private add(subject: Subject): void {
    if (!this.has(subject)) this.byName.set(`${subject.className}/${subject.name}`, subject);
  }
}
