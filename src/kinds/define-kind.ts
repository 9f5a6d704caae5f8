import type { RecordFormat } from '../model/content';
import { isError, isWarning, type Problem } from '../model/diagnostic';
import type { Generated, Kind, KindTraits, Reference } from '../model/kind';
import { type Edits, kindOfId, nameOfId, type Resource, resourceId } from '../model/resource';
import type { Schema } from '../model/schema';
import { type Attributes, sameValue, upperCase } from '../model/value';
import type { View } from '../model/view';
import { Defaults } from './schema/defaults';
import { loadSchema } from './schema/load';
import { normalizeValue } from './schema/normalize';
import { validatorFor } from './schema/precompiled';
import type { Validator } from './schema/validate';

/** A resource as its own kind's code sees it: with its name, and typed attributes with defaults. */
export interface Typed<A> extends Omit<Resource, 'attributes'> {
  readonly name: string;
  readonly attributes: A;
  readonly stored: Resource;
}

/**
 * What a kind adds to its schema. `Kind` gives each member's contract. Apart from the first two,
 * functions are called only for a resource whose name and attributes are well formed.
 */
export interface KindDefinition<A> extends KindTraits {
  readonly name: string;
  readonly schemaPath: string;
  /** Defaults to folding the whole name to upper case. */
  readonly normalizeName?: (name: string) => string;
  readonly checkName: (name: string) => readonly Problem[];
  /**
   * Fills defaults that depend on other attributes, and gives equal settings one spelling. Applying
   * it twice must change nothing more. It leaves contradictions for `check` to report. Giving back
   * the very object where there is nothing to do saves a pass over every default.
   */
  readonly complete?: (attributes: A, name: string) => A;
  readonly parent?: (resource: Typed<A>) => string | undefined;
  readonly references?: (resource: Typed<A>) => readonly Reference[];
  readonly keys?: (resource: Typed<A>) => readonly string[];
  readonly keySpaces?: readonly string[];
  /**
   * Runs when the resource, a child of it, its parent or a target of its references changes. The
   * engine itself reports a missing parent or reference, so tolerate those here.
   */
  readonly check?: (resource: Typed<A>, view: View) => readonly Problem[];
  /** False only where `check` is sure to give no warning, which saves running it. */
  readonly mayWarn?: (resource: Typed<A>) => boolean;
  /** Reasons beyond the schema's `x-replace`, each a clause such as `a PDS cannot grow`. */
  readonly replaceReasons?: (before: Typed<A>, after: Typed<A>) => readonly string[];
  readonly discards?: (before: Typed<A>, after: Typed<A> | null) => string | undefined;
  readonly recordFormat?: (resource: Typed<A>, view: View) => RecordFormat | undefined;
  readonly generate?: (resource: Typed<A>, view: View) => readonly Generated[];
  readonly displace?: (resource: Typed<A>, view: View) => Edits;
  readonly satellites?: (resource: Typed<A>, view: View) => readonly string[];
  /** Returns the attributes of each of `declared`, in the same order. */
  readonly arrange?: (declared: readonly Typed<A>[], existing: View) => readonly A[];
}

export interface TypedKind<A> extends Kind {
  id(name: string): string;
  /** The typed form of a resource that is known to be of this kind. */
  typed(resource: Resource): Typed<A>;
  get(view: View, name: string): Typed<A> | undefined;
  /** The stored form of attributes: those that differ from their default. */
  stored(attributes: Partial<A>): Attributes;
}

/** Builds a kind from a schema and a little code. The schema is read and compiled on first use. */
export function defineKind<A extends object>(definition: KindDefinition<A>): TypedKind<A> {
  const {
    name: kindName,
    schemaPath,
    complete,
    keySpaces = [],
    mayWarn,
    discards,
    generate,
    displace,
    satellites,
    arrange,
  } = definition;
  let schema: Schema | undefined;
  let defaults: Defaults | undefined;
  let validator: Validator | undefined;
  // Questions about one resource come together, so the last typed form is usually the next too.
  let last: Typed<A> | undefined;
  const schemaDefaults = (): Defaults => (defaults ??= new Defaults(kind.schema));

  const kind: TypedKind<A> = {
    name: kindName,
    schemaPath,
    shared: definition.shared,
    runtime: definition.runtime,
    holdsContent: definition.holdsContent,
    guard: definition.guard,
    keySpaces,
    get schema() {
      return (schema ??= loadSchema(schemaPath));
    },
    normalizeName: definition.normalizeName ?? upperCase,
    checkName: definition.checkName,
    id: (name) => resourceId(kindName, name),
    withDefaults: (attributes) => schemaDefaults().fillIn(attributes),
    validate: (attributes) => (validator ??= validatorFor(schemaPath, kind.schema))(attributes),
    typed(stored) {
      if (last?.stored === stored) return last;
      const { id, owner, protect, content, declaredContent, declaredBy } = stored;
      const attributes = kind.withDefaults(stored.attributes) as A;
      const name = nameOfId(id);
      last = { id, name, attributes, owner, protect, content, declaredContent, declaredBy, stored };
      return last;
    },
    get(view, name) {
      const resource = view.get(kind.id(name));
      return resource && kind.typed(resource);
    },
    stored: (attributes) => schemaDefaults().leaveOut(attributes),
    normalize(name, written, current) {
      const problems: Problem[] = [];
      const given = normalizeValue(kind.schema, written, [], problems) as Attributes;
      const isCurrent = current !== undefined && sameValue(given, current);
      const violations = [...kind.checkName(name), ...(isCurrent ? [] : kind.validate(given))];
      problems.push(...violations);
      if (violations.some(isError)) return { problems };
      if (isCurrent) return { attributes: current, problems };
      const filled = complete && (kind.withDefaults(given) as A);
      const completed = filled && complete(filled, name);
      const settled = completed === undefined || completed === filled ? given : completed;
      return { attributes: schemaDefaults().leaveOut(settled), problems };
    },
    parent: (resource) => definition.parent?.(kind.typed(resource)),
    references: (resource) => definition.references?.(kind.typed(resource)) ?? [],
    keys: (resource) => within(keySpaces, definition.keys?.(kind.typed(resource)) ?? []),
    check: (resource, view) => definition.check?.(kind.typed(resource), view) ?? [],
    warnings: (resource, view) =>
      mayWarn?.(kind.typed(resource)) === false ? [] : kind.check(resource, view).filter(isWarning),
    recordFormat: (resource, view) => definition.recordFormat?.(kind.typed(resource), view),
    replaceReasons: (before, after) => [
      ...fixedAttributeReasons(kind.schema, before, after),
      ...(definition.replaceReasons?.(kind.typed(before), kind.typed(after)) ?? []),
    ],
    discards:
      discards && ((before, after) => discards(kind.typed(before), after && kind.typed(after))),
    generate: generate && ((resource, view) => generate(kind.typed(resource), view)),
    displace: displace && ((resource, view) => displace(kind.typed(resource), view)),
    satellites: satellites && ((resource, view) => satellites(kind.typed(resource), view)),
    arrange:
      arrange &&
      ((declared, existing) => {
        const typed = declared.map((resource) => kind.typed(resource));
        const arranged = arrange(typed, existing);
        return declared.map((resource, index) => ({
          ...resource,
          attributes: kind.stored(arranged[index] ?? {}),
        }));
      }),
  };
  return kind;
}

/** A key outside its kind's key spaces would never be found, and nothing else would show that. */
export function within(keySpaces: readonly string[], keys: readonly string[]): readonly string[] {
  const stray = keys.find((key) => !keySpaces.includes(kindOfId(key)));
  if (stray !== undefined) throw new Error(`The key ${stray} is in no key space of its kind.`);
  return keys;
}

function fixedAttributeReasons(schema: Schema, before: Resource, after: Resource): string[] {
  return Object.entries(schema.properties ?? {}).flatMap(([name, { 'x-replace': reason }]) =>
    reason === undefined || sameValue(before.attributes[name], after.attributes[name])
      ? []
      : [`${name} changes, and ${reason}`],
  );
}
