// A plan's risks in the order and the groups in which a reviewer reads them, in any format.
import type { AccessChange, Hazard } from '../analysis/assessment';
import type { BoundedImpact } from '../analysis/graph/impact';
import { compareLevels } from '../kinds/racf/levels';
import { compareText } from '../model/value';
import type { ChangeReport, PlanReport } from './describe';
import { counted } from './style';

/** Loss, then exposure, then surprise, then work to do. A code that is not here leads them all. */
const GRAVEST_FIRST = [
  'DATA_LOSS',
  'PRIVILEGE_GRANTED',
  'UACC_WIDENED',
  'NO_PROFILE',
  'UNDECLARED_DELETE',
  'PROTECTION_LIFTED',
  'STRANDED',
  'SHADOWED',
  'COLUMN_RENAMED',
  'ADOPTION',
  'NEEDS_UTILITY',
  'NEEDS_REBIND',
  'NEEDS_REFRESH',
  'NEEDS_INSTALL',
  'NEEDS_NEWCOPY',
];

const MOST_NAMES = 20;
const MOST_CHAINS = 5;
const LONGEST_CHAIN = 6;

/** The same hazard in the same words, and the changes that bring it. */
export interface HazardGroup extends Hazard {
  readonly ids: readonly string[];
}

/** The users whose access to one resource changes in the same way for the same reason. */
export interface AccessGroup extends Omit<AccessChange, 'user' | 'cause' | 'except'> {
  readonly users: readonly string[];
  /** How many gains or losses it holds. */
  readonly count: number;
  readonly causes: readonly string[];
}

export interface ImpactChains {
  readonly id: string;
  /** Each leads away from the resource: every link uses the one before it. */
  readonly chains: readonly (readonly string[])[];
  /** A line that counts its users that are in no chain, if there are any. */
  readonly rest: readonly string[];
}

/** In the order in which each key first comes. */
export function groupedBy<T>(items: Iterable<T>, keyOf: (item: T) => unknown): [T, ...T[]][] {
  const groups = new Map<string, [T, ...T[]]>();
  for (const item of items) {
    const key = JSON.stringify(keyOf(item));
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}

function gravity({ code }: Hazard): number {
  return GRAVEST_FIRST.indexOf(code);
}

/** Every hazard beside the id of its change, gravest first. */
export function hazardsIn(changes: readonly ChangeReport[]): (Hazard & { readonly id: string })[] {
  return changes
    .filter(({ hazards }) => hazards.length > 0)
    .flatMap(({ id, hazards }) =>
      hazards.map((hazard) => ({ code: hazard.code, message: hazard.message, id })),
    )
    .sort((left, right) => gravity(left) - gravity(right) || compareText(left.code, right.code));
}

export function hazardGroups(changes: readonly ChangeReport[]): HazardGroup[] {
  return groupedBy(hazardsIn(changes), ({ code, message }) => [code, message]).map((alike) => ({
    code: alike[0].code,
    message: alike[0].message,
    ids: alike.map(({ id }) => id),
  }));
}

function countOf(rows: readonly AccessChange[]): number {
  return rows.reduce((sum, { count = 1 }) => sum + count, 0);
}

/** The highest level gained or lost comes first, and within a level what holds for any user. */
export function accessGroups(
  access: readonly AccessChange[],
  direction: AccessChange['direction'],
): AccessGroup[] {
  const atStake = direction === 'gain' ? 'after' : 'before';
  const isAnyone = ({ user }: AccessChange): number => Number(user === '*');
  const rows = access.filter((row) => row.direction === direction);
  // A reason repeats any condition and exceptions, so they need no place of their own.
  const alike = (row: AccessChange): unknown => [
    row.class,
    row.resource,
    row.before,
    row.after,
    row.reason,
    isAnyone(row),
  ];
  return groupedBy(rows, alike)
    .sort(
      ([left], [right]) =>
        compareLevels(right[atStake], left[atStake]) || isAnyone(right) - isAnyone(left),
    )
    .map((group) => {
      const [{ class: className, resource, before, after, reason, condition }] = group;
      const users = group.map(({ user }) => (user === '*' ? 'any user' : user));
      const causes = [...new Set(group.map(({ cause }) => cause))];
      const count = countOf(group);
      return {
        class: className,
        resource,
        before,
        after,
        direction,
        reason,
        condition,
        users,
        count,
        causes,
      };
    });
}

/** The first few ways from a resource to those that nothing else uses. */
export function impactChains({ id, usedBy, truncated }: BoundedImpact): ImpactChains {
  const next = new Map(usedBy.map((user) => [user.id, user.uses]));
  const used = new Set(next.values());
  const chains = usedBy
    .filter((user) => !used.has(user.id))
    .slice(0, MOST_CHAINS)
    .map((end) => {
      const links = new Set([end.id]);
      for (const link of links) if (next.get(link) !== id) links.add(next.get(link) ?? link);
      return [...links].reverse().slice(0, LONGEST_CHAIN);
    });
  const distinct = groupedBy(chains, (chain) => chain).map(([chain]) => chain);
  const more = usedBy.length - new Set(chains.flat()).size;
  if (truncated)
    return {
      id,
      chains: distinct,
      rest: [`and at least ${more + 1} more; ironplan impact lists them`],
    };
  return { id, chains: distinct, rest: more > 0 ? [`and ${more} more`] : [] };
}

/** The first names, each as `show` gives it, and then how many more there are. */
export function firstOf(
  names: readonly string[],
  show: (name: string) => string = String,
  most = MOST_NAMES,
): string[] {
  const shown = names.slice(0, most).map((name) => show(name));
  return names.length > most ? [...shown, `and ${names.length - most} more`] : shown;
}

export interface RiskCount {
  readonly topic: 'Hazards' | 'Access' | 'Impact';
  readonly text: string;
}

/** A count for each topic that has anything in it. It names every hazard's code. */
export function riskCounts({ changes, access, impact }: PlanReport): RiskCount[] {
  const codes = groupedBy(hazardsIn(changes), ({ code }) => code);
  const gains = countOf(access.filter(({ direction }) => direction === 'gain'));
  const losses = countOf(access) - gains;
  const users = new Set(impact.flatMap(({ usedBy }) => usedBy.map(({ id }) => id))).size;
  const bound = impact.some(({ truncated }: BoundedImpact) => truncated) ? 'at least ' : '';
  const counts: RiskCount[] = [
    { topic: 'Hazards', text: codes.map((all) => `${all.length} ${all[0].code}`).join(', ') },
    {
      topic: 'Access',
      text: [gains && counted(gains, 'gain'), losses && counted(losses, 'loss', 'losses')]
        .filter(Boolean)
        .join(', '),
    },
    {
      topic: 'Impact',
      text:
        users === 0
          ? ''
          : `${bound}${counted(users, 'resource uses', 'resources use')} what changes`,
    },
  ];
  return counts.filter(({ text }) => text !== '');
}
