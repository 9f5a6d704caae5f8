import type { Problem } from '../../model/diagnostic';
import type { View } from '../../model/view';
import { defineKind, type Typed, type TypedKind } from '../define-kind';
import type { GroupAttributes } from './attributes.generated';
import {
  checkGroupName,
  checkNameUnshared,
  identityKey,
  identityReferences,
  referenceTo,
} from './identity';
import { checkUnixIdentity, type UnixIdentity, unixIdentityKeys } from './unix-identity';

export const ROOT_GROUP = 'SYS1';

export const groupKind: TypedKind<GroupAttributes> = defineKind<GroupAttributes>({
  name: 'racf.group',
  schemaPath: 'racf/group',
  checkName: checkGroupName,
  complete: (attributes) =>
    attributes.owner === attributes.superior ? { ...attributes, owner: undefined } : attributes,
  keySpaces: ['racf.identity', 'racf.gid'],
  keys: ({ name, attributes }) => [
    identityKey(name),
    ...unixIdentityKeys(unixIdentity(attributes)),
  ],
  references: ({ name, attributes: { superior, owner } }) => [
    ...(superior === name ? [] : [referenceTo('group', superior, ['superior'])]),
    ...identityReferences(owner, ['owner']),
  ],
  check: (group, view) => [
    ...checkNameUnshared(group.name, view),
    ...checkPlaceInTree(group, view),
    ...checkOwner(group, view),
    ...checkUnixIdentity(group.id, unixIdentity(group.attributes), view),
  ],
});

function unixIdentity({ omvs }: GroupAttributes): UnixIdentity {
  return { field: 'gid', number: omvs?.gid, automatic: omvs?.autogid, shared: omvs?.shared };
}

function checkPlaceInTree({ name, attributes }: Typed<GroupAttributes>, view: View): Problem[] {
  const at = ['superior'];
  if (name === ROOT_GROUP) {
    if (attributes.superior === ROOT_GROUP) return [];
    const message = `${ROOT_GROUP} is the root of the group tree and cannot have a superior.`;
    return [{ code: 'RA010', message, remedy: 'Remove superior.', at }];
  }
  const path = new Set([name]);
  let above: string | undefined = attributes.superior;
  while (above !== undefined && above !== ROOT_GROUP && !path.has(above)) {
    path.add(above);
    above = groupKind.get(view, above)?.attributes.superior;
  }
  if (above !== name) return [];
  const message = `The superior groups form a cycle: ${[...path, name].join(' -> ')}.`;
  const remedy = `Give one of them a superior that leads to ${ROOT_GROUP}.`;
  return [{ code: 'RA011', message, remedy, at }];
}

function checkOwner({ attributes }: Typed<GroupAttributes>, view: View): Problem[] {
  const { owner, superior } = attributes;
  if (owner === undefined || owner === superior || !groupKind.get(view, owner)) return [];
  return [
    {
      code: 'RA012',
      message: `A group that owns a group must be its superior, but the owner is ${owner} and the superior is ${superior}.`,
      remedy: `Make ${owner} the superior, name a user as owner, or remove owner.`,
      at: ['owner'],
    },
  ];
}
