import { canonicalJson } from '../../model/canonical';
import type { Problem } from '../../model/diagnostic';
import type { Schema } from '../../model/schema';
import { type AttributePath, compareText, isList, isRecord, upperCase } from '../../model/value';
import { suggest } from './suggest';

const BOOLEAN_WORDS = new Map([
  ['YES', true],
  ['TRUE', true],
  ['NO', false],
  ['FALSE', false],
]);

/** Reads YES, NO, true and false in any letter case. */
export function readBoolean(written: unknown): boolean | undefined {
  if (typeof written === 'boolean') return written;
  return typeof written === 'string' ? BOOLEAN_WORDS.get(upperCase(written)) : undefined;
}

/**
 * Gives written data the one form that its schema describes: keys and enumerations in their own
 * letter case, scalars of the right type, sets sorted and nested defaults filled in. Unknown keys
 * are reported and dropped. A value that cannot be converted is left for validation to report.
 */
export function normalizeValue(
  schema: Schema,
  written: unknown,
  at: AttributePath,
  problems: Problem[],
): unknown {
  if (schema.type === 'object') {
    if (written === null) return normalizeValue(schema, {}, at, problems);
    if (!isRecord(written) || schema.additionalProperties === true) return written;
    return typeof schema.additionalProperties === 'object'
      ? normalizeMap(schema, schema.additionalProperties, written, at, problems)
      : normalizeObject(schema, written, at, problems);
  }
  if (schema.type === 'array') return normalizeList(schema, written, at, problems);
  return readScalar(schema, written) ?? written;
}

function readScalar(schema: Schema, written: unknown): string | number | boolean | undefined {
  if (typeof written !== 'string' && typeof written !== 'number' && typeof written !== 'boolean') {
    return undefined;
  }
  for (const alternative of schema.anyOf ?? []) {
    const value = readScalar(alternative, written);
    if (value !== undefined) return value;
  }
  const text = String(written);
  switch (schema.type) {
    case 'boolean':
      return readBoolean(written);
    case 'integer':
    case 'number':
      return /^[+-]?\d+(\.\d+)?$/.test(text) ? Number(text) : undefined;
    case 'string':
      if (schema.enum) return readEnumeration(schema.enum, text);
      return schema['x-upper'] ? upperCase(text) : text;
    default:
      return undefined;
  }
}

function readEnumeration(choices: readonly (string | number)[], text: string): string | undefined {
  if (choices.includes(text)) return text;
  const flag = readBoolean(text);
  const word = flag === undefined ? upperCase(text) : flag ? 'YES' : 'NO';
  return choices.map(String).find((choice) => upperCase(choice) === word);
}

/** A lone item stands for a list of one. */
function normalizeList(
  schema: Schema,
  written: unknown,
  at: AttributePath,
  problems: Problem[],
): unknown {
  if (written === null) return written;
  const items = (isList(written) ? written : [written]).map((item, index) =>
    normalizeValue(schema.items ?? {}, item, [...at, index], problems),
  );
  if (!schema['x-set']) return items;
  const distinct = new Map(items.map((item) => [canonicalJson(item), item]));
  return [...distinct].sort(([left], [right]) => compareText(left, right)).map(([, item]) => item);
}

function normalizeMap(
  schema: Schema,
  valueSchema: Schema,
  written: Record<string, unknown>,
  at: AttributePath,
  problems: Problem[],
): Record<string, unknown> {
  const entries = new Map<string, unknown>();
  for (const [key, value] of Object.entries(written)) {
    if (value === undefined) continue;
    const name = String(readScalar({ type: 'string', ...schema.propertyNames }, key) ?? key);
    if (entries.has(name)) problems.push(givenTwice(name, [...at, key]));
    entries.set(name, normalizeValue(valueSchema, value, [...at, key], problems));
  }
  return Object.fromEntries([...entries].sort(([left], [right]) => compareText(left, right)));
}

type Property = readonly [name: string, schema: Schema];

const propertiesBySchema = new WeakMap<Schema, Map<string, Property>>();

/** The properties that a stack may set, by their own name and by each of their names in lower case. */
function settableProperties(schema: Schema): Map<string, Property> {
  let properties = propertiesBySchema.get(schema);
  if (properties === undefined) {
    properties = new Map();
    for (const property of Object.entries(schema.properties ?? {})) {
      const [name, { 'x-observed': observed, 'x-aliases': aliases = [] }] = property;
      if (observed) continue;
      for (const spelling of [name, ...aliases]) properties.set(spelling.toLowerCase(), property);
      properties.set(name, property);
    }
    propertiesBySchema.set(schema, properties);
  }
  return properties;
}

/** The attribute that a written key stands for, if any. */
export function attributeNamed(schema: Schema, key: string): string | undefined {
  const properties = settableProperties(schema);
  return (properties.get(key) ?? properties.get(key.toLowerCase()))?.[0];
}

function normalizeObject(
  schema: Schema,
  written: Record<string, unknown>,
  at: AttributePath,
  problems: Problem[],
): Record<string, unknown> {
  const properties = settableProperties(schema);
  const result: Record<string, unknown> = {};
  for (const key in written) {
    if (written[key] === undefined) continue;
    const property = properties.get(key) ?? properties.get(key.toLowerCase());
    if (property === undefined) {
      problems.push(unknownKey(schema, key, [...at, key]));
      continue;
    }
    const [name, propertySchema] = property;
    if (name in result) problems.push(givenTwice(name, [...at, key]));
    const isNested = propertySchema.type === 'object' || propertySchema.type === 'array';
    result[name] = normalizeValue(
      propertySchema,
      written[key],
      isNested ? [...at, key] : at,
      problems,
    );
  }
  // Top-level defaults are never stored; nested ones are, so that nested values compare whole.
  if (at.length > 0) {
    for (const [name, { default: fallback }] of properties.values()) {
      if (fallback !== undefined && !(name in result)) result[name] = fallback;
    }
  }
  return result;
}

/** The keys that a stack may write in an object of this schema. */
export function settableKeys(schema: Schema): string[] {
  return [...new Set([...settableProperties(schema).values()].map(([name]) => name))];
}

export function unknownKey(
  schema: Schema,
  key: string,
  at: AttributePath,
  otherKeys: readonly string[] = [],
): Problem {
  const refused = Object.entries(schema['x-refused'] ?? {}).find(
    ([name]) => name.toLowerCase() === key.toLowerCase(),
  );
  if (refused) {
    return {
      code: 'SC003',
      message: `${key} cannot be declared.`,
      remedy: refused[1],
      at,
      atKey: true,
    };
  }
  const known = [...settableKeys(schema), ...otherKeys];
  const remedy = suggest(key, known, 'Remove it; the resource reference lists the known keys.');
  return { code: 'SC001', message: `Unknown key ${key}.`, remedy, at, atKey: true };
}

function givenTwice(name: string, at: AttributePath): Problem {
  return {
    code: 'SC002',
    message: `${name} is given twice, under different spellings.`,
    remedy: 'Keep one of them.',
    at,
    atKey: true,
  };
}
