// SHADOWED: a definition is in a list, but a rival in another group is what gets installed.
import { groupKind } from '../../kinds/cics/group';
import {
  claimsOf,
  type Copy,
  copyOf,
  installedName,
  survivors,
} from '../../kinds/cics/install/copy';
import { installedKind } from '../../kinds/cics/install/installed';
import { groupsOfList, listEntryKind, listKind } from '../../kinds/cics/list';
import { splitName } from '../../kinds/cics/names';
import { claimKey, definitionKey } from '../../kinds/cics/references';
import { regionKind, startupTurns } from '../../kinds/cics/region';
import { rdoTypeOfKind, rdoTypes } from '../../kinds/cics/types';
import { kindOf } from '../../kinds/registry';
import { changesOfKinds } from '../../model/change';
import { kindOfId, nameOfId, type Resource } from '../../model/resource';
import { compareText, sameValue } from '../../model/value';
import type { View } from '../../model/view';
import type { Transition } from '../../planner/integrity';
import { altersAttributes, type PlacedHazard } from './placed';

interface Definition extends Copy {
  readonly id: string;
}

/** An order in which groups are installed: that of one list, or of all the lists at start-up. */
interface Order {
  /** Such as `list PAYLIST`. */
  readonly name: string;
  readonly lists: readonly string[];
  /** Each time that a group comes. */
  readonly places: ReadonlyMap<string, readonly number[]>;
}

interface Shadow {
  readonly loser: Definition;
  readonly winner: Definition;
  readonly order: Order;
}

function definitionOf(resource: Resource | undefined): Definition[] {
  const copy = resource && copyOf(resource);
  return copy ? [{ ...copy, id: resource.id }] : [];
}

/** One state of the CSDs, which reads a region's lists only once it meets rivals there. */
class Csd {
  private readonly orders = new Map<string, Order[]>();

  constructor(private readonly view: View) {}

  /** Who hides whom among a definition and those that cannot be installed beside it. */
  shadowsAround(resource: Resource | undefined): Shadow[] {
    const copy = resource && copyOf(resource);
    const contenders = copy ? this.contendersWith(copy) : [];
    if (!copy || contenders.length < 2) return [];
    const rivals = [...new Set(contenders)].flatMap(definitionOf);
    return this.ordersOf(copy.region).flatMap((order) => shadowsIn(order, rivals));
  }

  private contendersWith({ region, type, ownName, attributes }: Copy): Resource[] {
    const claim = type.claim(attributes, ownName);
    const contenders: Resource[] = [];
    for (const each of type.nameSpace ?? [type.type]) {
      contenders.push(...this.view.find(definitionKey(region, each, ownName)));
    }
    return claim ? contenders.concat(this.view.find(claimKey(region, claim.subject))) : contenders;
  }

  private ordersOf(region: string): Order[] {
    const known = this.orders.get(region);
    if (known) return known;
    const orderOf = (name: string, lists: string[]): Order => {
      const places = new Map<string, number[]>();
      const groups = lists.flatMap((list) => groupsOfList(this.view, region, list));
      for (const [at, group] of groups.entries())
        places.set(group, [...(places.get(group) ?? []), at]);
      return { name, lists, places };
    };
    const lists = childrenOfKind(this.view, regionKind.id(region), listKind.name)
      .map(({ id }) => splitName(nameOfId(id))[1])
      .sort();
    const atStartup = lists
      .flatMap((list) => startupTurns(this.view, region, list).map((turn) => ({ list, turn })))
      .sort((left, right) => left.turn - right.turn)
      .map(({ list }) => list);
    const orders = [
      ...lists.map((list) => orderOf(`list ${list}`, [list])),
      orderOf(`the grplist of ${region}`, atStartup),
    ];
    this.orders.set(region, orders);
    return orders;
  }
}

function childrenOfKind(view: View, id: string, kind: string): Resource[] {
  return view.children(id).filter((child) => kindOfId(child.id) === kind);
}

/** Beyond this many definitions, it pays to read all names once instead of looking each one up. */
const MANY = 1000;

/** At least the definitions that have a rival: those with a claim, or a name that their region repeats. */
function contestedIn(view: View): Set<Resource> {
  const contested = new Set<Resource>();
  for (const region of view.ofKind(regionKind.name)) {
    const byName = new Map<string, Resource>();
    for (const group of childrenOfKind(view, region.id, groupKind.name)) {
      for (const definition of view.children(group.id)) {
        const [, , ownName] = splitName(definition.id);
        const namesake = byName.get(ownName);
        if (namesake) contested.add(namesake).add(definition);
        else byName.set(ownName, definition);
      }
    }
  }
  for (const { kind } of rdoTypes.filter(({ makesClaims }) => makesClaims))
    for (const definition of view.ofKind(kind.name)) contested.add(definition);
  return contested;
}

function shadowsIn(order: Order, contenders: readonly Definition[]): Shadow[] {
  const sequence = contenders
    .flatMap((copy) => (order.places.get(copy.group) ?? []).map((at) => ({ copy, at })))
    .sort((left, right) => left.at - right.at || compareText(left.copy.id, right.copy.id))
    .map(({ copy }) => copy);
  const winners = survivors(sequence);
  const subjects = (copy: Copy): string[] => claimsOf(copy).map(({ subject }) => subject);
  return [...new Set(sequence)].flatMap((loser) => {
    if (winners.includes(loser)) return [];
    const winner = winners.find((rival) =>
      subjects(rival).some((it) => subjects(loser).includes(it)),
    );
    return winner && winner.group !== loser.group ? [{ loser, winner, order }] : [];
  });
}

/** The definitions whose place among their rivals a change can move. */
function definitionsMovedBy(resource: Resource, view: View): readonly Resource[] {
  const { id } = resource;
  const inGroup = (entry: string): readonly Resource[] => {
    const [region, , group] = splitName(nameOfId(entry));
    return view.children(groupKind.id(`${region}/${group}`));
  };
  const kind = kindOf(resource);
  if (kind === listEntryKind) return inGroup(id);
  if (kind !== regionKind) return [resource];
  return childrenOfKind(view, id, listKind.name)
    .flatMap((list) => view.children(list.id))
    .flatMap((entry) => inGroup(entry.id));
}

function movesDefinitions(kind: string): boolean {
  return (
    kind === listEntryKind.name || kind === regionKind.name || rdoTypeOfKind(kind) !== undefined
  );
}

function hazardsOf({ loser, winner, order }: Shadow, id: string, after: View): PlacedHazard[] {
  const describe = ({ type, ownName, group }: Copy): string =>
    `${type.type} ${ownName} of group ${group}`;
  const message = `In ${order.name}, ${describe(loser)} is shadowed by ${describe(winner)}.`;
  const shadowed = { id, code: 'SHADOWED', message };
  const held = installedKind.get(after, installedName(loser))?.attributes;
  if (held?.group !== loser.group || sameValue(loser.attributes, winner.attributes))
    return [shadowed];
  const stale = `Region ${loser.region} keeps ${describe(loser)} until group ${winner.group} is installed.`;
  return [shadowed, { id, code: 'NEEDS_INSTALL', message: stale }];
}

/** Each shadow that is new, and each that hides a definition which the plan changes. */
export function shadowings({ before, after, changes }: Transition): PlacedHazard[] {
  const [had, has] = [new Csd(before), new Csd(after)];
  const altered = changesOfKinds(changes, movesDefinitions).filter(
    (change) => change.after && altersAttributes(change),
  );
  const contested = altered.length > MANY ? contestedIn(after) : undefined;
  if (contested?.size === 0) return [];
  const moved = altered.flatMap((change) =>
    change.after ? definitionsMovedBy(change.after, after) : [],
  );
  const shadows = [...new Set(moved)]
    .filter((suspect) => contested?.has(suspect) ?? true)
    .flatMap((suspect) => has.shadowsAround(suspect));
  if (shadows.length === 0) return [];
  const changed = new Set(altered.map(({ id }) => id));
  const pair = ({ loser, winner }: Shadow): string => `${loser.id} ${winner.id}`;
  const judged = new Set<string>();
  return shadows.flatMap((shadow) => {
    const { loser, winner, order } = shadow;
    const here = `${pair(shadow)} ${order.name}`;
    if (judged.has(pair(shadow)) || judged.has(here)) return [];
    judged.add(here);
    const isOld = had
      .shadowsAround(before.get(loser.id))
      .some((old) => pair(old) === pair(shadow) && old.order.name === order.name);
    if (isOld && !changed.has(loser.id)) return [];
    judged.add(pair(shadow));
    const entries = [winner, loser].flatMap(({ region, group }) =>
      order.lists.map((list) => listEntryKind.id(`${region}/${list}/${group}`)),
    );
    const causes = [loser.id, winner.id, ...entries, regionKind.id(loser.region)];
    const cause = causes.find((id) => changed.has(id));
    return cause === undefined ? [] : hazardsOf(shadow, cause, after);
  });
}
