// NEEDS_REFRESH: z/OS goes on using the profiles that it holds in storage.
import { classKind, resourceClass } from '../../kinds/racf/class';
import {
  parsePermitName,
  parseProfileName,
  type ProfileName,
  profileName,
} from '../../kinds/racf/compound-names';
import { pathOf } from '../../kinds/racf/conditions';
import { isGenericName } from '../../kinds/racf/generic-names';
import { permitKind } from '../../kinds/racf/permit';
import { profileKind } from '../../kinds/racf/profile';
import { changesOfKinds } from '../../model/change';
import { kindOfId, nameOfId } from '../../model/resource';
import type { Transition } from '../../planner/integrity';
import { classServedBy } from '../access/subjects';
import { altersAttributes, type PlacedHazard } from './placed';

function profileOf(id: string): ProfileName | undefined {
  if (kindOfId(id) === profileKind.name) return parseProfileName(nameOfId(id));
  const permit = parsePermitName(nameOfId(id));
  return pathOf(permit.condition) === undefined ? permit : undefined;
}

/** The operand of SETROPTS ... REFRESH. A class that the plan activates or RACLISTs is read afresh. */
function refreshFor(name: ProfileName, { before, after }: Transition): string | undefined {
  const className = classServedBy(after, name.className);
  const [had, has] = [resourceClass(before, className), resourceClass(after, className)];
  if (!had || !has || had.dormant || has.dormant) return undefined;
  if (className === 'PROGRAM') return 'WHEN(PROGRAM)';
  const [was, is] = [before, after].map(
    (view) => classKind.get(view, className)?.attributes.raclist,
  );
  if (is && !was) return undefined;
  // A grouping class works only in storage, so a program such as CICS loads the pair itself.
  if (is === true || has.descriptor.group !== undefined) return `RACLIST(${className})`;
  const profile = [before, after].map((view) =>
    view.get(profileKind.id(`${className}/${name.profile}`)),
  );
  const generic = isGenericName(name.profile) || profile.some((side) => side?.attributes.generic);
  return generic && has.generic ? `GENERIC(${className})` : undefined;
}

/** One for each command, on the first change that needs it. */
export function refreshes(transition: Transition): PlacedHazard[] {
  const needs = new Map<string, { id: string; count: number }>();
  const operands = new Map<string, string | undefined>();
  const operandFor = (profile: ProfileName): string | undefined => {
    const name = profileName(profile);
    if (!operands.has(name)) operands.set(name, refreshFor(profile, transition));
    return operands.get(name);
  };
  const kinds = [profileKind.name, permitKind.name];
  for (const change of changesOfKinds(transition.changes, (kind) => kinds.includes(kind))) {
    const profile = profileOf(change.id);
    const operand = profile && altersAttributes(change) && operandFor(profile);
    if (!operand) continue;
    const { id = change.id, count = 0 } = needs.get(operand) ?? {};
    needs.set(operand, { id, count: count + 1 });
  }
  return Array.from(needs, ([operand, { id, count }]) => ({
    id,
    code: 'NEEDS_REFRESH',
    message: `On z/OS, ${count === 1 ? 'it takes' : `it and ${count - 1} more take`} full effect only after SETROPTS ${operand} REFRESH.`,
  }));
}
