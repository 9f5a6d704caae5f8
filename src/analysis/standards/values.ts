// What a standard can say of a resource, and how to find it there.
import { splitName } from '../../kinds/cics/names';
import { rdoTypeOfKind } from '../../kinds/cics/types';
import { datasetKind } from '../../kinds/datasets/dataset';
import { APPLIES_TO, ATTRIBUTE_NAMES } from '../../kinds/datasets/dataset-types';
import { settingsOf } from '../../kinds/datasets/defaults';
import { memberKind } from '../../kinds/datasets/member';
import { splitMemberName } from '../../kinds/datasets/names';
import { libraryTypeKind } from '../../kinds/libraries/library-type';
import { withDefaults } from '../../kinds/libraries/settings';
import { parsePermitName, parseProfileName } from '../../kinds/racf/compound-names';
import { kindOf } from '../../kinds/registry';
import { attributeNamed, settableKeys } from '../../kinds/schema/normalize';
import type { Kind } from '../../model/kind';
import { kindOfId, nameOfId, type Resource } from '../../model/resource';
import type { Schema } from '../../model/schema';
import { type AttributePath, isList, isRecord, upperCase } from '../../model/value';

/** One value to be tested. */
export interface Observation {
  /** Its attribute, or its subject in JCL. */
  readonly at: AttributePath;
  /** Undefined where there is none. */
  readonly value: unknown;
  /** For text with a symbol that has no value yet, the part before that symbol. */
  readonly knownStart?: string;
  /** The line of content that it is on. */
  readonly line?: number;
}

/** A path in its own spelling, and the schema of the values at its end. */
export interface Route {
  readonly steps: readonly string[];
  readonly schema: Schema;
}

/** Where a path leaves the schema, and the keys that it could have had there. */
export interface DeadEnd {
  readonly unknown: string;
  readonly known: readonly string[];
}

const TEXT: Schema = { type: 'string' };
const subjects = new WeakMap<Kind, Schema>();

/** The attributes of a kind, with its name among them. */
export function subjectsOf(kind: Kind): Schema {
  const schema = subjects.get(kind) ?? {
    type: 'object',
    properties: { ...kind.schema.properties, $name: TEXT, $ownName: TEXT },
  };
  subjects.set(kind, schema);
  return schema;
}

/** A path passes through lists unseen. In a map of names, `*` stands for every entry. */
export function routeOf(root: Schema, path: string): Route | DeadEnd {
  const steps: string[] = [];
  let schema = root;
  for (const written of path.split('.')) {
    const { properties, additionalProperties: entries, propertyNames } = schema;
    const step = entries ? written : attributeNamed(schema, written);
    if (step === undefined) return { unknown: written, known: settableKeys(schema) };
    steps.push(propertyNames?.['x-upper'] ? upperCase(step) : step);
    if (typeof entries === 'object') schema = entries;
    else if (!entries) schema = properties?.[step] ?? {};
    schema = schema.items ?? schema;
  }
  return { steps, schema };
}

/** Each value at the end of a route. An empty list has no value. */
function observe(
  value: unknown,
  steps: readonly string[],
  at: AttributePath = [],
  depth = 0,
): Observation[] {
  if (isList(value)) {
    if (value.length === 0) return observe(undefined, steps, at, depth);
    return value.flatMap((item, index) => observe(item, steps, [...at, index], depth));
  }
  const step = steps[depth];
  if (step === undefined) return [{ at, value }];
  const entries = isRecord(value) ? value : {};
  if (step === '*' && Object.keys(entries).length > 0)
    return Object.keys(entries).flatMap((key) =>
      observe(entries[key], steps, [...at, key], depth + 1),
    );
  const own = Object.hasOwn(entries, step) ? entries[step] : undefined;
  return observe(own, steps, at.length === 0 ? [step] : [...at, step], depth + 1);
}

/** The last part of a name: a member's without its library, a definition's without its group. */
export function ownNameOf(id: string): string {
  const [kind, name] = [kindOfId(id), nameOfId(id)];
  if (kind === memberKind.name) return splitMemberName(name)?.member ?? name;
  if (rdoTypeOfKind(kind)) return splitName(name)[2];
  if (kind === 'racf.profile') return parseProfileName(name).profile;
  if (kind === 'racf.permit') return parsePermitName(name).grantee;
  return name.slice(name.lastIndexOf('/') + 1);
}

/** Observes the values that `subjectsOf` describes. */
export function valuesOf(resource: Resource): (steps: readonly string[]) => Observation[] {
  const { id } = resource;
  const attributes = effectiveAttributes(resource);
  return (steps) => {
    const isName = steps[0]?.startsWith('$');
    return observe(isName ? { $name: nameOfId(id), $ownName: ownNameOf(id) } : attributes, steps);
  };
}

/** The defaults of data sets and library types depend on their type, so no schema has them. */
function effectiveAttributes(resource: Resource): object {
  const kind = kindOf(resource);
  if (kind === libraryTypeKind) return withDefaults(libraryTypeKind.typed(resource).attributes);
  if (kind !== datasetKind) return kind.withDefaults(resource.attributes);
  const settings = settingsOf(datasetKind.typed(resource).attributes);
  const applicable = ATTRIBUTE_NAMES.filter((name) => APPLIES_TO[name].includes(settings.type));
  return {
    ...resource.attributes,
    ...Object.fromEntries(applicable.map((name) => [name, settings[name]])),
  };
}
