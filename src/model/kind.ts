import type { RecordFormat } from './content';
import type { Declaration } from './declaration';
import type { Problem } from './diagnostic';
import type { Edits, Resource } from './resource';
import type { Schema } from './schema';
import type { AttributePath, Attributes } from './value';
import type { View } from './view';

/** One resource's use of another. */
export interface Reference {
  /** An id, or a key that resources answer to; see `Kind.keys`. */
  readonly target: string;
  /**
   * Hard is what z/OS itself would refuse, and a dangling one is an error. Soft is what z/OS
   * accepts, and a dangling one is a warning. Both order a plan.
   */
  readonly strength: 'hard' | 'soft';
  /** How to name the target in a message, such as `program PAYMAIN in region CICSDEV`. */
  readonly label: string;
  readonly at?: AttributePath;
  /** Its absence is normal, as with an IBM-supplied name, and raises no warning. */
  readonly optional?: boolean;
}

/** A declaration that follows from another resource, which `at` points into. */
export type Generated = Omit<Declaration, 'source'> & { readonly at?: AttributePath };

/** The key of a resource that may generate one of this name, even while it does not. */
export function generatorKey(name: string): string {
  return `generator:${name}`;
}

/** Facts about a kind that the engine acts on. */
export interface KindTraits {
  /**
   * A meeting place for many stacks' entries, such as a CICS region. A stack that is done with
   * one releases it, instead of deleting it, while entries of others remain.
   */
  readonly shared?: boolean;
  /** Running state, not a definition: it is taken over without consent and never blocks a delete. */
  readonly runtime?: boolean;
  /** It can hold content. Ones that users add beneath a stack's resource are data, not drift. */
  readonly holdsContent?: boolean;
  /** The flag among its attributes with which z/OS refuses to discard it; see `Kind.discards`. */
  readonly guard?: string;
}

/** The engine's view of a kind. Make one with `defineKind`. Every method is pure. */
export interface Kind extends KindTraits {
  /** As it appears in ids, such as `cics.program`. */
  readonly name: string;
  /** The schema's path under schemas/, without `.json`. */
  readonly schemaPath: string;
  readonly schema: Schema;
  /** The one spelling of a name. It never fails, and leaves a bad name for `checkName`. */
  normalizeName(name: string): string;
  checkName(name: string): readonly Problem[];
  /**
   * The stored form of written attributes. It is absent when a value breaks the schema. Those that
   * only repeat `current`, which were checked when they were stored, come back as that very object.
   */
  normalize(
    name: string,
    written: Readonly<Record<string, unknown>>,
    current?: Attributes,
  ): { readonly attributes?: Attributes; readonly problems: readonly Problem[] };
  /** Checks stored attributes against the schema. */
  validate(attributes: Attributes): readonly Problem[];
  withDefaults(attributes: Attributes): Attributes;
  /** The id of the resource that it lives in: it needs that one, and is deleted with it. */
  parent(resource: Resource): string | undefined;
  references(resource: Resource): readonly Reference[];
  /** Names besides its id that it can be found and referred to by. Several may share one. */
  keys(resource: Resource): readonly string[];
  /** What its keys have before their first colon. A look-up indexes only the kinds that can answer. */
  readonly keySpaces: readonly string[];
  /** The rules that the schema cannot express, judged in the state after the whole change. */
  check(resource: Resource, view: View): readonly Problem[];
  /** The warnings among those, which is all that a plan asks of a resource that it leaves alone. */
  warnings(resource: Resource, view: View): readonly Problem[];
  /** Why z/OS cannot make this change in place. Empty when it can. */
  replaceReasons(before: Resource, after: Resource): readonly string[];
  /**
   * For a kind that holds data on z/OS but none here: what of it a change or a delete destroys, in
   * words that follow "discards". That needs the same consent as losing content.
   */
  discards?(before: Resource, after: Resource | null): string | undefined;
  /** Absent when this resource cannot hold content, or its parent is missing. */
  recordFormat(resource: Resource, view: View): RecordFormat | undefined;
  /** Further resources that a stack declares by declaring this one. */
  generate?(resource: Resource, view: View): readonly Generated[];
  /** What z/OS does to its children when it changes, such as rolling generations off. */
  displace?(resource: Resource, view: View): Edits;
  /** The ids of what is made outside any stack for its sake. Those go once it no longer names them. */
  satellites?(resource: Resource, view: View): readonly string[];
  /** Settles attributes that depend on what exists, for all that a stack declares of this kind. */
  arrange?(declared: readonly Resource[], existing: View): readonly Resource[];
}
