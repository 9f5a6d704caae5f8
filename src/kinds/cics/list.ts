import type { Problem } from '../../model/diagnostic';
import { nameOfId, type Resource, resourceId } from '../../model/resource';
import { compareText } from '../../model/value';
import type { View } from '../../model/view';
import { defineKind, type Typed, type TypedKind } from '../define-kind';
import type { CicsListAttributes, CicsListEntryAttributes } from './attributes.generated';
import { checkCsdName, checkHolderName, checkShape, splitName } from './names';
import { isRising, PositionAllocator } from './positions';
import { regionKind } from './region';
import { isSupplied } from './supplied';

type Entry = Typed<CicsListEntryAttributes>;

/** Checks that a group has no list of its name, or a list no group. */
export function checkNameIsFree(view: View, name: string, other: 'group' | 'list'): Problem[] {
  if (view.get(resourceId(`cics.${other}`, name)) === undefined) return [];
  return [
    {
      code: 'CI041',
      message: `The region also has a ${other} of this name, and groups and lists share one name space.`,
      remedy: 'Rename the group or the list.',
    },
  ];
}

export const listKind = defineKind<CicsListAttributes>({
  name: 'cics.list',
  schemaPath: 'cics/list',
  shared: true,
  checkName: (name) => checkHolderName(name, 'list'),
  parent: ({ name }) => regionKind.id(splitName(name)[0]),
  check: ({ name }, view) => checkNameIsFree(view, name, 'group'),
});

function listIdOf({ name }: Entry): string {
  const [region, list] = splitName(name);
  return listKind.id(`${region}/${list}`);
}

function checkNotNested({ name }: Entry, view: View): Problem[] {
  const [region, , group] = splitName(name);
  if (group !== 'DFHLIST' && view.get(listKind.id(`${region}/${group}`)) === undefined) return [];
  return [
    {
      code: 'CI042',
      message: `${group} is a list, and a list holds only groups.`,
      remedy: `Name its groups here, or name ${group} in the region's grplist.`,
    },
  ];
}

/**
 * Strings entries together by `after`. A list that a stack writes in two places gives two chains,
 * which say nothing about each other's order.
 */
function chainsOf(entries: readonly Entry[]): { listId: string; chain: Entry[] }[] {
  const names = new Set(entries.map(({ name }) => name));
  const successors = new Map<string, Entry>();
  const heads: Entry[] = [];
  for (const entry of entries) {
    const [region, list] = splitName(entry.name);
    const previous = `${region}/${list}/${entry.attributes.after ?? ''}`;
    if (names.has(previous) && !successors.has(previous)) successors.set(previous, entry);
    else heads.push(entry);
  }
  // Going through all the entries after the heads picks up any that form a circle.
  return [...heads, ...entries].flatMap((head) => {
    const chain: Entry[] = [];
    let entry: Entry | undefined = head;
    for (; entry && names.delete(entry.name); entry = successors.get(entry.name)) chain.push(entry);
    return chain.length > 0 ? [{ listId: listIdOf(head), chain }] : [];
  });
}

/** Reads the stored attribute, since adding to a list asks this of all its entries. */
export function positionOf({ attributes }: Resource): number {
  return (attributes as CicsListEntryAttributes).position ?? 0;
}

/** The position of the entry that a chain is to follow, when that one is declared apart from it. */
function anchorPosition([head]: readonly Entry[], existing: View): number {
  if (head?.attributes.after === undefined) return 0;
  const [region, list] = splitName(head.name);
  const anchor = existing.get(listEntryKind.id(`${region}/${list}/${head.attributes.after}`));
  return anchor && anchor.id !== head.id ? positionOf(anchor) : 0;
}

/** An entry that comes with a position, as from an earlier version, keeps it. */
function arrangeEntries(declared: readonly Entry[], existing: View): CicsListEntryAttributes[] {
  const allocators = new Map<string, PositionAllocator>();
  const allocatorOf = (listId: string): PositionAllocator => {
    const allocator =
      allocators.get(listId) ?? new PositionAllocator(existing.children(listId).map(positionOf));
    allocators.set(listId, allocator);
    return allocator;
  };
  const positions = new Map<Entry, number | undefined>();
  const unplaced = declared.filter(({ attributes }) => attributes.position === undefined);
  for (const { listId, chain } of chainsOf(unplaced)) {
    const floor = anchorPosition(chain, existing);
    const present = chain
      .map(({ id }) => existing.get(id))
      .map((entry) => entry && positionOf(entry))
      .map((at) => (at && at > floor ? at : undefined));
    const settled = isRising(present) ? present : allocatorOf(listId).settle(present);
    for (const [index, entry] of chain.entries()) positions.set(entry, settled[index]);
  }
  return declared.map((entry) => ({ position: entry.attributes.position ?? positions.get(entry) }));
}

export const listEntryKind: TypedKind<CicsListEntryAttributes> = defineKind({
  name: 'cics.listentry',
  schemaPath: 'cics/listentry',
  checkName(name) {
    const misshapen = checkShape(name, 'REGION/LIST/GROUP');
    return misshapen.length > 0 ? misshapen : checkCsdName(splitName(name)[2], 'group');
  },
  parent: listIdOf,
  references({ name }) {
    const [region, , group] = splitName(name);
    return [
      {
        target: resourceId('cics.group', `${region}/${group}`),
        strength: 'soft',
        label: `group ${group} in region ${region}`,
        optional: isSupplied('GROUP', group),
      },
    ];
  },
  check: checkNotNested,
  arrange: arrangeEntries,
});

/** Orders the entries of one list as they are installed. Equal positions go by name. */
export function compareEntries(left: Resource, right: Resource): number {
  return positionOf(left) - positionOf(right) || compareText(left.id, right.id);
}

/** The names of a list's groups, in the order they are installed. */
export function groupsOfList(view: View, region: string, list: string): string[] {
  return [...view.children(listKind.id(`${region}/${list}`))]
    .sort(compareEntries)
    .map(({ id }) => splitName(nameOfId(id))[2]);
}
