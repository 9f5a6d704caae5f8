// PRIVILEGE_GRANTED: authority that no access list limits is given, or comes back into force.
import { connectKind, parseConnectName } from '../../kinds/racf/connect';
import { profileKind } from '../../kinds/racf/profile';
import { userKind } from '../../kinds/racf/user';
import { type Change, changesOfKinds } from '../../model/change';
import { kindOfId, nameOfId, type Resource } from '../../model/resource';
import { upperCase } from '../../model/value';
import type { Transition } from '../../planner/integrity';
import type { PlacedHazard } from './placed';

const AUTHORITIES = ['special', 'operations', 'auditor', 'roaudit'];

/** Those of a user, a connect or a STARTED profile, in words. */
function privilegesOf(resource: Resource | null): string[] {
  if (resource === null) return [];
  const held = AUTHORITIES.filter((name) => resource.attributes[name] === true).map(upperCase);
  switch (kindOfId(resource.id)) {
    case userKind.name:
      return held;
    case connectKind.name:
      return held.map(
        (name) => `group-${name} in ${parseConnectName(nameOfId(resource.id)).group}`,
      );
    case profileKind.name: {
      const { stdata } = profileKind.typed(resource).attributes;
      return (['trusted', 'privileged'] as const).filter((name) => stdata?.[name]).map(upperCase);
    }
    default:
      return [];
  }
}

function describeGrant({ id, before, after }: Change, transition: Transition): string | undefined {
  if (after === null) return undefined;
  const holder =
    kindOfId(id) === profileKind.name ? 'Its started task' : parseConnectName(nameOfId(id)).user;
  if (before?.attributes.revoked && !after.attributes.revoked) {
    const connects = transition.after.children(id).filter(({ attributes }) => !attributes.revoked);
    const regained = [after, ...connects].flatMap(privilegesOf);
    return regained.length > 0 ? `${holder} is resumed with ${regained.join(' and ')}.` : undefined;
  }
  const gained = privilegesOf(after).filter((name) => !privilegesOf(before).includes(name));
  return gained.length > 0 ? `${holder} gains ${gained.join(' and ')}.` : undefined;
}

export function privileges(transition: Transition): PlacedHazard[] {
  const holders = [userKind.name, connectKind.name, profileKind.name];
  return changesOfKinds(transition.changes, (kind) => holders.includes(kind)).flatMap((change) => {
    const message = describeGrant(change, transition);
    return message === undefined ? [] : { id: change.id, code: 'PRIVILEGE_GRANTED', message };
  });
}
