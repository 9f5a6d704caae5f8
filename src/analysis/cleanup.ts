// What has piled up in a region's CSD and could go.
import { groupKind } from '../kinds/cics/group';
import { splitName } from '../kinds/cics/names';
import { rdoTypeOfKind } from '../kinds/cics/types';
import { fingerprint } from '../model/canonical';
import { kindOfId, nameOfId, type Resource } from '../model/resource';
import { compareText } from '../model/value';
import type { View } from '../model/view';
import { attributeDifferences } from '../planner/differ';

export const CLUTTER = ['orphan', 'duplicate', 'redundant', 'unused'] as const;

export interface Clutter {
  readonly finding: (typeof CLUTTER)[number];
  readonly id: string;
  /** The definition that it repeats. */
  readonly other: string | null;
  readonly detail: string;
}

/** Types that do nothing until a transaction, a program or another definition names them. */
const PASSIVE_TYPES = new Set([
  'PROGRAM',
  'MAPSET',
  'PARTITIONSET',
  'FILE',
  'TDQUEUE',
  'PROFILE',
  'TRANCLASS',
  'JVMSERVER',
  'DOCTEMPLATE',
]);

function typeOf({ id }: Resource): string | undefined {
  return rdoTypeOfKind(kindOfId(id))?.type;
}

function ownName({ id }: Resource): string {
  return splitName(nameOfId(id))[2];
}

function settingsOf({ attributes }: Resource): string {
  return fingerprint([{ ...attributes, description: undefined }]);
}

/** Each definition that has the key of an earlier one, with the first that had it. */
function repeats(
  definitions: readonly Resource[],
  keyOf: (definition: Resource) => string,
): [Resource, Resource][] {
  const firsts = new Map<string, Resource>();
  return definitions.flatMap((definition): [Resource, Resource][] => {
    const key = `${kindOfId(definition.id)} ${keyOf(definition)}`;
    const first = firsts.get(key);
    if (first === undefined) firsts.set(key, definition);
    return first ? [[definition, first]] : [];
  });
}

function orphans(groups: readonly Resource[], view: View): Clutter[] {
  const isListed = ({ id }: Resource): boolean =>
    view.referrers(id).some((user) => kindOfId(user.id) === 'cics.listentry');
  return groups
    .filter((group) => !isListed(group))
    .map(({ id }) => ({ finding: 'orphan', id, other: null, detail: 'It is in no list.' }));
}

function duplicates(definitions: readonly Resource[]): Clutter[] {
  return repeats(definitions, ownName)
    .filter(([definition, first]) => settingsOf(definition) !== settingsOf(first))
    .map(([definition, first]) => {
      const differing = attributeDifferences(first, definition).map(({ attribute }) => attribute);
      const detail = `Same name, but another ${differing.join(', ')}.`;
      return { finding: 'duplicate', id: definition.id, other: first.id, detail };
    });
}

function redundant(definitions: readonly Resource[]): Clutter[] {
  return repeats(definitions, settingsOf).map(([definition, first]) => ({
    finding: 'redundant',
    id: definition.id,
    other: first.id,
    detail: ownName(definition) === ownName(first) ? 'Same name and values.' : 'Same values.',
  }));
}

/** Starts from what work arrives by, so that programs which only call each other are found too. */
function unused(
  definitions: readonly Resource[],
  starts: readonly Resource[],
  uses: (id: string) => readonly string[],
): Clutter[] {
  const reached = new Set(starts.map(({ id }) => id));
  for (const id of reached) for (const used of uses(id)) reached.add(used);
  const detail = 'No transaction, other definition or scanned source leads to it.';
  return definitions
    .filter(({ id }) => !reached.has(id))
    .map(({ id }) => ({ finding: 'unused', id, other: null, detail }));
}

/** `uses` gives the ids that a resource uses directly. */
export function findClutter(
  region: Resource,
  view: View,
  uses: (id: string) => readonly string[],
): Clutter[] {
  const byId = (left: Resource, right: Resource): number => compareText(left.id, right.id);
  const groups = view
    .children(region.id)
    .filter(({ id }) => kindOfId(id) === groupKind.name)
    .sort(byId);
  const definitions = groups
    .flatMap(({ id }) => view.children(id))
    .filter(typeOf)
    .sort(byId);
  const starts = definitions.filter((definition) => !PASSIVE_TYPES.has(typeOf(definition) ?? ''));
  return [
    ...orphans(groups, view),
    ...duplicates(definitions),
    ...redundant(definitions),
    ...unused(definitions, [region, ...starts], uses),
  ];
}
