import type { Problem } from '../../../model/diagnostic';
import type { Attributes } from '../../../model/value';
import type { View } from '../../../model/view';
import { defineKind, type Typed } from '../../define-kind';
import { suggest } from '../../schema/suggest';
import type { CicsInstalledAttributes } from '../attributes.generated';
import { checkOwnName, checkShape, foldName, splitName, UPPER_8 } from '../names';
import { regionKind } from '../region';
import { rdoTypeNamed, rdoTypes } from '../types';
import { claimsOf, type Copy, holderKey } from './copy';
import { dependenciesOf } from './dependencies';

export type Installed = Typed<CicsInstalledAttributes>;

/** The copy that an installed resource holds. */
export function heldCopy({ name, attributes: { group, definition } }: Installed): Copy {
  const [region, keyword, ownName] = splitName(name);
  const type = rdoTypeNamed(keyword);
  if (type === undefined) throw new Error(`${name} was installed with an unknown type.`);
  return { type, region, group, ownName, attributes: definition as Attributes };
}

function checkInstalledName(name: string): Problem[] {
  const misshapen = checkShape(name, 'REGION/TYPE/NAME');
  if (misshapen.length > 0) return misshapen;
  const [, keyword, ownName] = splitName(name);
  const type = rdoTypeNamed(keyword);
  if (type !== undefined) return checkOwnName(ownName, keyword, type.name);
  const keywords = rdoTypes.map((known) => known.type);
  return [
    {
      code: 'CI007',
      message: `${keyword} is not a CICS resource type.`,
      remedy: suggest(keyword, keywords, 'Use an RDO keyword, such as PROGRAM.'),
    },
  ];
}

/** The keys that a copy answers to once it is installed. */
export function holderKeys(copy: Copy): string[] {
  return claimsOf(copy).map(({ subject }) => holderKey(copy.region, subject));
}

/** A plan changes only what is its stack's, so it cannot displace what an operator installed. */
function checkSoleHolder(installed: Installed, view: View): Problem[] {
  const copy = heldCopy(installed);
  return claimsOf(copy).flatMap(({ subject }) =>
    view
      .find(holderKey(copy.region, subject))
      .filter(({ id }) => id !== installed.id)
      .map(({ id }) => ({
        code: 'CI045',
        severity: 'warning',
        message: `${id} also claims ${subject}, and a region can hold only one of the two.`,
        remedy: `Discard that, or install group ${copy.group} by command.`,
      })),
  );
}

export const installedKind = defineKind<CicsInstalledAttributes>({
  name: 'cics.installed',
  schemaPath: 'cics/installed',
  runtime: true,
  normalizeName(name) {
    const [, keyword] = splitName(foldName(name, UPPER_8));
    return foldName(name, rdoTypeNamed(keyword)?.name ?? UPPER_8);
  },
  checkName: checkInstalledName,
  parent: ({ name }) => regionKind.id(splitName(name)[0]),
  keySpaces: ['cics.holder'],
  keys: (installed) => holderKeys(heldCopy(installed)),
  check: checkSoleHolder,
  references: (installed) =>
    dependenciesOf(heldCopy(installed)).map(({ bond, key, label }) => ({
      target: key,
      strength: 'soft',
      label: `installed ${label} in region ${splitName(installed.name)[0]}`,
      optional: bond === 'pins',
    })),
});
