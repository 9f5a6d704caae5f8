import type { Transition } from '../../planner/integrity';
import type { Hazard } from '../assessment';
import { custodyHazards } from './custody';
import { db2Hazards } from './db2';
import { openings } from './openings';
import { privileges } from './privileges';
import { strandings } from './promotion';
import { refreshes } from './refreshes';
import { staleCopies, staleModules } from './running';
import { shadowings } from './shadowing';
import { unprotected } from './unprotected';

const FINDERS = [
  openings,
  privileges,
  unprotected,
  shadowings,
  staleCopies,
  staleModules,
  refreshes,
  db2Hazards,
  strandings,
];

/** The risks of a transition, by the id of the change that brings each. */
export function findHazards(
  transition: Transition,
  adoptable: ReadonlySet<string>,
): Map<string, Hazard[]> {
  const hazards = new Map<string, Hazard[]>();
  for (const change of transition.changes) {
    if (change.before === null) continue;
    const own = custodyHazards(change, adoptable.has(change.id));
    if (own.length > 0) hazards.set(change.id, own);
  }
  for (const { id, ...hazard } of FINDERS.flatMap((find) => find(transition))) {
    const known = hazards.get(id);
    if (known) known.push(hazard);
    else hazards.set(id, [hazard]);
  }
  return hazards;
}
