import type { Problem } from '../../model/diagnostic';
import { kindOfId, nameOfId } from '../../model/resource';
import { compareText } from '../../model/value';
import type { View } from '../../model/view';
import { defineKind, type Typed, type TypedKind } from '../define-kind';
import { fitsMask } from '../governance/masks';
import type { CicsRegionAttributes } from './attributes.generated';
import { checkRegionName } from './names';
import { checkGates, misfitKeys } from './releases';
import { rdoTypeOfKind } from './types';

function applidKey(applid: string): string {
  return `cics.applid:${applid}`;
}

function checkApplid({ id, attributes }: Typed<CicsRegionAttributes>, view: View): Problem[] {
  const { applid } = attributes;
  if (applid === undefined) return [];
  const other = view.find(applidKey(applid)).find((region) => region.id !== id);
  if (other === undefined) return [];
  return [
    {
      code: 'CI040',
      severity: 'warning',
      message: `Region ${nameOfId(other.id)} also has applid ${applid}, so only one of the two can run at a time.`,
      remedy: 'Give each region an applid of its own.',
      at: ['applid'],
    },
  ];
}

const NAMED_AT_MOST = 10;

/**
 * A definition is not checked again when its region changes, so the region answers for those that
 * do not fit its release: once for each reason.
 */
function checkMisfits({ name, attributes }: Typed<CicsRegionAttributes>, view: View): Problem[] {
  if (attributes.release === undefined) return [];
  const releases = regionKind.schema.properties?.release?.enum?.map(String) ?? [];
  const misfits = misfitKeys(name, attributes.release, releases).flatMap((key) => view.find(key));
  const reasons = new Map<string, { problem: Problem; ids: Set<string> }>();
  for (const { id, attributes: stored } of misfits) {
    const gates = rdoTypeOfKind(kindOfId(id))?.gates(stored) ?? [];
    for (const problem of checkGates(gates, name, view)) {
      const reason = reasons.get(problem.message) ?? { problem, ids: new Set() };
      reasons.set(problem.message, reason);
      reason.ids.add(id);
    }
  }
  return [...reasons.values()]
    .map(({ problem: { severity, message, remedy }, ids }) => {
      const named = [...ids].sort().slice(0, NAMED_AT_MOST).join(', ');
      const more = ids.size > NAMED_AT_MOST ? ` and ${ids.size - NAMED_AT_MOST} more` : '';
      const summary = `${message} That concerns ${named}${more}.`;
      return { code: 'CI073', severity, message: summary, remedy, at: ['release'] };
    })
    .sort((left, right) => compareText(left.message, right.message));
}

export const regionKind: TypedKind<CicsRegionAttributes> = defineKind<CicsRegionAttributes>({
  name: 'cics.region',
  schemaPath: 'cics/region',
  shared: true,
  checkName: checkRegionName,
  keySpaces: ['cics.applid'],
  keys: ({ attributes: { applid } }) => (applid === undefined ? [] : [applidKey(applid)]),
  check: (region, view) => [...checkApplid(region, view), ...checkMisfits(region, view)],
});

/** The place of a list in a region's `grplist`, each time that it is named or matched there. */
export function startupTurns(view: View, region: string, list: string): number[] {
  const patterns = regionKind.get(view, region)?.attributes.grplist ?? [];
  return patterns.flatMap((pattern, turn) => (fitsMask(pattern, list) ? [turn] : []));
}
