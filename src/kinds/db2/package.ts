import type { Reference } from '../../model/kind';
import { memberKind } from '../datasets/member';
import { defineKind } from '../define-kind';
import type { Db2PackageAttributes } from './attributes.generated';
import { checkBindOptions } from './bind-options';
import { inSubsystem, objectReference } from './names';
import {
  checkPackageName,
  normalizePackageName,
  packagesKey,
  parsePackageName,
} from './package-names';

/** The key of the packages whose SQL means this schema where it names none. */
export function qualifierKey(subsystem: string, schema: string): string {
  return `db2.qualifier:${subsystem}/${schema}`;
}

export const db2PackageKind = defineKind<Db2PackageAttributes>({
  name: 'db2.package',
  schemaPath: 'db2/package',
  normalizeName: normalizePackageName,
  checkName: checkPackageName,
  complete: (bound, name) =>
    bound.member === parsePackageName(name).name ? { ...bound, member: undefined } : bound,
  parent: inSubsystem,
  keySpaces: ['db2.packages', 'db2.qualifier'],
  keys({ name: resourceName, attributes: { owner, qualifier = owner } }) {
    const { subsystem, ...path } = parsePackageName(resourceName);
    return [
      ...[path.collection, '*'].flatMap((collection) =>
        [path.name, '*'].map((name) => packagesKey(subsystem, { ...path, collection, name })),
      ),
      ...(qualifier && !path.location ? [qualifierKey(subsystem, qualifier)] : []),
    ];
  },
  references({ name: resourceName, attributes: { library, member } }) {
    const { subsystem, location, name } = parsePackageName(resourceName);
    return [
      ...(location === undefined ? [] : [objectReference('location', subsystem, location)]),
      ...(library === undefined ? [] : [dbrmReference(library, member ?? name, 'library')]),
    ];
  },
  check: ({ attributes }) => [...checkBindOptions(attributes)],
});

/** What is bound runs without its DBRM, which a promotion may well have moved on. */
export function dbrmReference(library: string, member: string, attribute: string): Reference {
  const name = `${library}(${member})`;
  const label = `DBRM ${name}`;
  return { target: memberKind.id(name), strength: 'soft', label, at: [attribute], optional: true };
}
