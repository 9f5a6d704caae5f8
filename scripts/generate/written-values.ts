// A kind's schema describes stored values. These functions describe what a user may write for
// them, which is more: see src/kinds/schema/normalize.ts.
import { expectation } from '../../src/kinds/schema/validate';
import { canonicalJson } from '../../src/model/canonical';
import type { Schema } from '../../src/model/schema';

export type JsonSchema = Readonly<Record<string, unknown>>;

/** A key of a mapping. Editors offer its name; its aliases are only accepted. */
export interface Key {
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly value: JsonSchema;
}

const VARIABLE = '\\$\\{';
const NUMERAL = /^\d+$/;

export const SCALAR: JsonSchema = { type: ['string', 'number', 'boolean'] };
/** Null, which removes a value in overrides, or text that is unknown until variables are set. */
const UNSETTLED: JsonSchema = { type: ['null', 'string'], pattern: VARIABLE };

/** The `definitions` of the stack schema, in which equal shapes share one entry. */
export class Definitions {
  readonly byName: Record<string, JsonSchema> = {};
  private readonly namesByShape = new Map<string, string>();

  /** A reference to the shape, which is defined under `name` unless it is already known. */
  share(name: string, shape: JsonSchema): JsonSchema {
    const identity = canonicalJson(shape);
    let shared = this.namesByShape.get(identity);
    if (shared === undefined) {
      shared = name;
      for (let count = 2; shared in this.byName; count++) shared = `${name}-${count}`;
      this.namesByShape.set(identity, shared);
      this.byName[shared] = shape;
    }
    return { $ref: `#/definitions/${shared}` };
  }
}

/** Draft 7 ignores whatever stands beside a `$ref`, so a reference is wrapped first. */
export function described(description: string | undefined, shape: JsonSchema): JsonSchema {
  return { description, ...('$ref' in shape ? { allOf: [shape] } : shape) };
}

/** JSON Schema has no flag for ignoring case, so each letter is spelled both ways. */
function inAnyCase(words: readonly string[]): string {
  const spell = (word: string): string =>
    word
      .replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
      .replace(/[a-z]/gi, (letter) => `[${letter.toUpperCase()}${letter.toLowerCase()}]`);
  return `^(${words.map(spell).join('|')})$`;
}

/** A mapping of these keys alone. Values are checked only under a key's own spelling. */
export function mappingOf(keys: readonly Key[]): JsonSchema {
  const spellings = keys.flatMap(({ name, aliases = [] }) => [name, ...aliases]);
  return {
    type: ['object', 'null'],
    properties: Object.fromEntries(keys.map(({ name, value }) => [name, value])),
    patternProperties: { [`${inAnyCase(spellings)}|${VARIABLE}`]: true },
    additionalProperties: false,
  };
}

/** A mapping from names of the user's choice. */
export function namesTo(value: JsonSchema): JsonSchema {
  return { type: ['object', 'null'], additionalProperties: value };
}

export function oneOrMore(item: JsonSchema): JsonSchema {
  return { anyOf: [{ type: 'array', items: item }, item] };
}

/** The attributes that a stack may set in an object. `name` prefixes new definitions. */
export function attributeKeys(schema: Schema, name: string, definitions: Definitions): Key[] {
  return Object.entries(schema.properties ?? {})
    .filter(([, property]) => !property['x-observed'])
    .map(([key, property]) => ({
      name: key,
      aliases: property['x-aliases'],
      value: {
        ...described(
          hoverText(property, schema.required?.includes(key) ?? false),
          writtenValue(property, `${name}.${key}`, definitions),
        ),
        default: property.default,
      },
    }));
}

export function hoverText(property: Schema, required: boolean): string {
  const { description, 'x-rule': rule, 'x-replace': replaceReason } = property;
  return [
    description,
    required && 'Required.',
    rule !== undefined && `It must be ${expectation(property)}.`,
    replaceReason !== undefined && `A change replaces the resource, because ${replaceReason}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Everything that may be written for a value of this schema. */
export function writtenValue(schema: Schema, name: string, definitions: Definitions): JsonSchema {
  if (schema.type === 'array') {
    return oneOrMore(writtenValue(schema.items ?? {}, name, definitions));
  }
  if (schema.type !== 'object') {
    const forms = [...scalarForms(schema), definitions.share('unsettled', UNSETTLED)];
    return definitions.share(scalarName(schema) ?? name, { anyOf: forms });
  }
  const { additionalProperties: others } = schema;
  if (others === true) return { type: ['object', 'null'] };
  return definitions.share(
    name,
    typeof others === 'object'
      ? namesTo(described(others.description, writtenValue(others, `${name}.entry`, definitions)))
      : mappingOf(attributeKeys(schema, name, definitions)),
  );
}

/** A name for the shapes that many unrelated attributes have. */
function scalarName({
  type,
  enum: choices,
  minimum,
  maximum,
  maxLength,
}: Schema): string | undefined {
  if (type === undefined || choices) return undefined;
  return [type, minimum, maximum, maxLength].filter((part) => part !== undefined).join('-');
}

/** Patterns are left out: they hold for text only after it is folded to upper case. */
function scalarForms(schema: Schema): JsonSchema[] {
  const { type, anyOf, enum: choices, minimum, maximum, multipleOf, maxLength } = schema;
  if (anyOf) return anyOf.flatMap(scalarForms);
  if (type === 'boolean') return wordForms(['YES', 'NO']);
  if (type === 'integer' || type === 'number') {
    return [
      { type, enum: choices, minimum, maximum, multipleOf },
      { type: 'string', pattern: '^[+-]?\\d+(\\.\\d+)?$' },
    ];
  }
  return choices ? wordForms(choices.map(String)) : [{ ...SCALAR, maxLength }];
}

function wordForms(words: readonly string[]): JsonSchema[] {
  const flags = [
    ...(words.includes('YES') ? [true] : []),
    ...(words.includes('NO') ? [false] : []),
  ];
  const offered = words.map((word) => (NUMERAL.test(word) ? Number(word) : word));
  return [
    { enum: [...offered, ...flags] },
    { type: 'string', pattern: inAnyCase([...words, ...flags.map(String)]) },
  ];
}
