// NO_PROFILE: a resource is left, or is made, without a profile that covers it.
import { findEntry } from '../../kinds/datasets/catalog';
import { datasetKind } from '../../kinds/datasets/dataset';
import { CLUSTERS, NON_VSAM } from '../../kinds/datasets/dataset-types';
import { classKind } from '../../kinds/racf/class';
import { identityKey } from '../../kinds/racf/identity';
import { systemOptions } from '../../kinds/racf/options';
import { firstQualifier, profileKind } from '../../kinds/racf/profile';
import { changesOfKind } from '../../model/change';
import { Multimap } from '../../model/multimap';
import { nameOfId, type Resource } from '../../model/resource';
import type { View } from '../../model/view';
import { someOf } from '../../model/wording';
import type { Transition } from '../../planner/integrity';
import { coverageOf, profileIds } from '../access/protection';
import { reprotectedSubjects } from '../access/scope';
import type { Subject } from '../access/subjects';
import type { PlacedHazard } from './placed';

const CODE = 'NO_PROFILE';

/** RACF checks an alias, a path or an alternate index under the name of what it leads to. */
function isCheckedByName(view: View, { id }: Pick<Resource, 'id'>): boolean {
  const entry = findEntry(view, nameOfId(id));
  return entry !== undefined && (NON_VSAM.includes(entry.type) || CLUSTERS.includes(entry.type));
}

function coveringProfile(view: View, dataset: Resource): string | undefined {
  return coverageOf(view, 'DATASET', nameOfId(dataset.id))?.profiles[0]?.id;
}

function consequence(view: View): string {
  return systemOptions(view).protectall === 'FAILURES'
    ? 'PROTECTALL refuses all but SPECIAL users'
    : 'any user has ALTER';
}

/** Where nobody protects data sets, an uncovered one is no news. */
function expectsProfile({ stack, after }: Transition): (qualifier: string) => boolean {
  const isUnder = (profile: Resource, prefix: string): boolean =>
    profile.id.startsWith(profileKind.id(`DATASET/${prefix}`));
  const always =
    systemOptions(after).protectall !== 'NO' ||
    (stack !== null &&
      after.ofKind(profileKind.name).some((it) => it.owner === stack && isUnder(it, '')));
  const known = new Map<string, boolean>();
  return (qualifier) => {
    const expects =
      always ||
      (known.get(qualifier) ??
        after.referrers(identityKey(qualifier)).some((it) => isUnder(it, `${qualifier}.`)));
    known.set(qualifier, expects);
    return expects;
  };
}

function createdUncovered(transition: Transition): PlacedHazard[] {
  const { after, changes } = transition;
  const created = changesOfKind(changes, datasetKind).filter(({ action }) => action === 'create');
  if (created.length === 0) return [];
  const expects = expectsProfile(transition);
  const message = `No RACF profile covers it, so ${consequence(after)}.`;
  const isCovered = coverageTest(after);
  return created
    .filter(({ id }) => expects(firstQualifier(nameOfId(id))) && !isCovered(nameOfId(id)))
    .filter((dataset) => isCheckedByName(after, dataset))
    .map(({ id }) => ({ id, code: CODE, message }));
}

/** A plan's data sets come in the order of their names, so one profile mostly covers the next too. */
function coverageTest(view: View): (name: string) => boolean {
  let covered: string | undefined;
  return (name) => {
    if (covered !== undefined && name.startsWith(covered)) return true;
    const [profile] = coverageOf(view, 'DATASET', name)?.profiles ?? [];
    covered = profile && /^DATASET\/([^*%&]+\.)\*\*$/.exec(profile.name)?.[1];
    return profile !== undefined;
  };
}

/** The data sets that stay while their profile goes, by the id of the change that takes it. */
function strandedDataSets(
  { before, after, changes }: Transition,
  subjects: readonly Subject[],
): [cause: string, name: string][] {
  if (subjects.length === 0) return [];
  const qualifiers = new Set(subjects.map(({ name }) => firstQualifier(name)));
  const changed = new Set(changes.map(({ id }) => id));
  return before
    .ofKind(datasetKind.name)
    .filter(({ id }) => qualifiers.has(firstQualifier(nameOfId(id))))
    .filter((dataset) => isCheckedByName(after, dataset) && !coveringProfile(after, dataset))
    .flatMap((dataset): [string, string][] => {
      const lost = coveringProfile(before, dataset);
      if (lost === undefined) return [];
      const gone = changed.has(lost) && !after.get(lost);
      return [[gone ? lost : classKind.id('DATASET'), nameOfId(dataset.id)]];
    });
}

function leftUncovered(transition: Transition): PlacedHazard[] {
  const { after } = transition;
  const losing = reprotectedSubjects(transition)
    .all()
    .filter((subject) =>
      profileIds(subject.before).some((id) => !profileIds(subject.after).includes(id)),
    );
  const datasets = losing.filter(({ className }) => className === 'DATASET');
  // A class that stops being checked is one opening, and not a hazard for each of its names.
  const general = losing
    .filter(
      ({ className, after: { coverage } }) =>
        className !== 'DATASET' && coverage?.profiles.length === 0,
    )
    .filter(({ after: { coverage } }) => !coverage?.resourceClass.dormant)
    .map((subject): [string, string] => [
      profileIds(subject.before).find((id) => !after.get(id)) ?? subject.cause,
      `${subject.className} ${subject.name}`,
    ]);
  return [
    ...listed(strandedDataSets(transition, datasets), `, so ${consequence(after)}`),
    ...listed(general, ''),
  ];
}

function listed(pairs: readonly [cause: string, name: string][], ending: string): PlacedHazard[] {
  const byCause = new Multimap<string>();
  for (const [cause, name] of pairs) byCause.add(cause, name);
  return byCause.entries().map(([id, names]) => ({
    id,
    code: CODE,
    message: `It leaves ${someOf(names.toSorted())} with no RACF profile${ending}.`,
  }));
}

export function unprotected(transition: Transition): PlacedHazard[] {
  return [...createdUncovered(transition), ...leftUncovered(transition)];
}
