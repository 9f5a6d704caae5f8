// What Db2 does after a change to its objects, and the grants that reach far.
import { type Alteration, tableAlterations } from '../../kinds/db2/alterations';
import { grantKind, parseGrantName, PUBLIC } from '../../kinds/db2/grant';
import { splitName, splitQualified } from '../../kinds/db2/names';
import { qualifierKey } from '../../kinds/db2/package';
import { pageSizeOf, stogroupKind, tablespaceKind } from '../../kinds/db2/storage';
import { tableKind } from '../../kinds/db2/table';
import { indexKind } from '../../kinds/db2/table-index';
import { type Change, changesOfKinds } from '../../model/change';
import { kindOfId, nameOfId, type Resource } from '../../model/resource';
import { someOf } from '../../model/wording';
import { replaceReasons } from '../../planner/differ';
import type { Transition } from '../../planner/integrity';
import type { Hazard } from '../assessment';
import { altersAttributes, type PlacedHazard } from './placed';

/** A change to a resource that exists and stays. */
type Alter = Readonly<Record<'before' | 'after', Resource>>;

/** Authorities over a whole subsystem, database or collection. */
const AUTHORITIES = 'SYSADM SYSCTRL ACCESSCTRL DATAACCESS DBADM DBCTRL PACKADM'.split(' ');

const FINDERS: Readonly<
  Record<string, (change: Change, transition: Transition) => Iterable<Hazard>>
> = {
  [tableKind.name]: tableHazards,
  [indexKind.name]: indexHazards,
  [tablespaceKind.name]: tablespaceHazards,
  [stogroupKind.name]: stogroupHazards,
  [grantKind.name]: grantHazards,
};

export function db2Hazards(transition: Transition): PlacedHazard[] {
  return changesOfKinds(transition.changes, (kind) => kind in FINDERS).flatMap((change) => {
    const find = FINDERS[kindOfId(change.id)];
    if (find === undefined || !altersAttributes(change)) return [];
    return [...find(change, transition)].map((hazard) => ({ id: change.id, ...hazard }));
  });
}

function isDropped({ before, after }: Change): boolean {
  return after === null || replaceReasons(before, after).length > 0;
}

function ownName({ id }: Pick<Resource, 'id'>): string {
  return splitName(nameOfId(id))[1];
}

/**
 * No DBRM is read, so the packages that may use a table are those that have its schema as their
 * qualifier. One that the plan binds again is left out.
 */
function invalidation(
  { id }: Change,
  table: string,
  { before, after }: Transition,
  concerns: (bound: Resource) => boolean = () => true,
): Hazard[] {
  const key = qualifierKey(splitName(nameOfId(id))[0], splitQualified(table)[0]);
  const packages = before.find(key).filter((bound) => after.get(bound.id) === bound);
  const names = packages.filter(concerns).map(ownName).sort();
  if (names.length === 0) return [];
  const message = `Db2 can invalidate the packages that use ${table}, which may be ${someOf(names)}.`;
  return [{ code: 'NEEDS_REBIND', message }];
}

function invalidates(alteration: Alteration): boolean {
  switch (alteration.step) {
    case 'add column':
      return alteration.column.default === '' && /^(DATE|TIME)/.test(alteration.column.type.name);
    case 'add foreign key':
      return alteration.key.onDelete === 'CASCADE' || alteration.key.onDelete === 'SET NULL';
    case 'set option':
      return alteration.option === 'audit';
    default:
      return /column|default|data type|generation/.test(alteration.step);
  }
}

function utility(message: string): Hazard {
  return { code: 'NEEDS_UTILITY', message };
}

function* aftermathOf(alteration: Alteration): Iterable<Hazard> {
  const { step } = alteration;
  if (step === 'rename column') {
    const message = `Column ${alteration.name} becomes ${alteration.to} and keeps its values; SQL that names it fails.`;
    yield { code: 'COLUMN_RENAMED', message };
  } else if (step === 'drop column') {
    yield utility(
      `Column ${alteration.name} stays until a REORG, and Db2 drops it only in a universal table space.`,
    );
  } else if (step === 'set data type') {
    yield utility(
      `Column ${alteration.name} needs a REORG, and an index on it may need a REBUILD.`,
    );
  } else if (step === 'add check' || (step === 'add foreign key' && alteration.key.enforced)) {
    yield utility(
      `Constraint ${alteration.name} leaves a table with rows unusable until CHECK DATA has run.`,
    );
  }
}

function* tableHazards(change: Change, transition: Transition): Iterable<Hazard> {
  const { before, after } = change;
  if (before === null) return;
  const { steps = [] } = after
    ? tableAlterations(tableKind.typed(before).attributes, tableKind.typed(after).attributes)
    : {};
  yield* steps.flatMap((step) => [...aftermathOf(step)]);
  if (isDropped(change) || steps.some(invalidates)) {
    yield* invalidation(change, ownName(before), transition);
  }
}

function indexHazards(change: Change, transition: Transition): Hazard[] {
  const { before } = change;
  if (before === null || !isDropped(change)) return [];
  // A table that goes speaks for its indexes.
  if (!transition.after.get(indexKind.parent(before) ?? '')) return [];
  return invalidation(change, indexKind.typed(before).attributes.table, transition);
}

/** The attributes whose change Db2 only records, and carries out at the next REORG. */
function pendingChanges(change: Alter): string[] {
  const was = tablespaceKind.typed(change.before).attributes;
  const is = tablespaceKind.typed(change.after).attributes;
  const [oldPage, newPage] = [was, is].map(({ bufferpool = '' }) => pageSizeOf(bufferpool));
  return [
    ...(oldPage === newPage ? [] : ['page size']),
    ...(['segsize', 'dssize'] as const).filter((attribute) => was[attribute] !== is[attribute]),
    ...(!was.maxpartitions && is.maxpartitions ? ['partitioning'] : []),
  ];
}

function tablespaceHazards(change: Change): Hazard[] {
  const pending = change.before && change.after && !isDropped(change) ? pendingChanges(change) : [];
  if (pending.length === 0) return [];
  return [
    utility(
      `Its new ${pending.join(' and ')} waits for a REORG, which invalidates the packages that use it.`,
    ),
  ];
}

function stogroupHazards(change: Change, { after }: Transition): Hazard[] {
  const users = change.action === 'replace' ? after.referrers(change.id) : [];
  if (users.length === 0) return [];
  const names = someOf(users.map(ownName).sort());
  return [
    utility(`Db2 drops no storage group in use, so first move ${names} to another by REORG.`),
  ];
}

function privilegesOf(grant: Resource | null): string[] {
  return (grant && grantKind.typed(grant).attributes.privileges) ?? [];
}

function* grantHazards(change: Change, transition: Transition): Iterable<Hazard> {
  const { type, object, grantee } = parseGrantName(nameOfId(change.id));
  const [had, has] = [privilegesOf(change.before), privilegesOf(change.after)];
  const gained = has.filter((privilege) => !had.includes(privilege));
  const wide = grantee === PUBLIC ? gained : gained.filter((held) => AUTHORITIES.includes(held));
  if (wide.length > 0) {
    const who = grantee === PUBLIC ? 'Every user' : grantee;
    const where = type === 'SYSTEM' ? 'the subsystem' : `${type.toLowerCase()} ${object}`;
    yield { code: 'PRIVILEGE_GRANTED', message: `${who} gains ${wide.join(', ')} on ${where}.` };
  }
  const isRevoked = had.some((privilege) => !has.includes(privilege));
  const tableStays = change.before && transition.after.get(grantKind.parent(change.before) ?? '');
  if (type === 'TABLE' && isRevoked && tableStays) {
    const reliesOnIt = ({ attributes: { owner = grantee } }: Resource): boolean =>
      grantee === PUBLIC || owner === grantee;
    yield* invalidation(change, object, transition, reliesOnIt);
  }
}
