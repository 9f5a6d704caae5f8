import { isWarning, type Problem } from '../../model/diagnostic';
import type { Kind, Reference } from '../../model/kind';
import { kindOfId, nameOfId, resourceId } from '../../model/resource';
import type { Attributes } from '../../model/value';
import type { View } from '../../model/view';
import { defineKind, type Typed, type TypedKind, within } from '../define-kind';
import { checkOwnName, checkShape, foldName, type NameForm, splitName } from './names';
import { claimKey, definitionKey, kindNameOf } from './references';
import { checkGates, type Gate, gateKeys, gatesOf } from './releases';
import { checkRules, type Rule } from './rules';

/** A definition in a CSD as its type's code sees it. */
export interface Definition<A> extends Typed<A> {
  readonly region: string;
  readonly group: string;
  /** The last part of its name: the one that CICS knows it by. */
  readonly ownName: string;
}

/** Something besides its name that only one installed resource of a region can have. */
export interface Claim {
  /** What it is, such as `LSR pool 3`. Claims clash when these words are equal. */
  readonly subject: string;
  /** Whether installing a second claimant discards the first. Otherwise CICS refuses the second. */
  readonly displaces: boolean;
}

interface TypeTraits {
  /** The RDO keyword, such as `PROGRAM`. In lower case it names the kind and the schema. */
  readonly type: string;
  /** Its key in a group of a stack, such as `programs`. */
  readonly key: string;
  readonly name: NameForm;
  /** The types, itself included, whose names CICS keeps in one table. */
  readonly nameSpace?: readonly string[];
}

/** What an RDO type adds to its schema. `KindDefinition` gives the contracts of the functions. */
export interface TypeDefinition<A> extends TypeTraits {
  readonly complete?: (attributes: A, ownName: string) => A;
  readonly rules?: readonly Rule<A>[];
  /** Limits on the region's release that the schema cannot express, from stored attributes. */
  readonly gates?: (stored: Partial<A>) => readonly Gate[];
  /** What `rules` cannot express. */
  readonly check?: (definition: Definition<A>, view: View) => readonly Problem[];
  readonly references?: (definition: Definition<A>) => readonly Reference[];
  /** Keys besides the `definitionKey` that every definition has. */
  readonly keys?: (definition: Definition<A>) => readonly string[];
  /** The spaces of those keys, besides the kind's own name. */
  readonly keySpaces?: readonly string[];
  /** A region holds one at a time, so installing one discards any other. */
  readonly onePerRegion?: boolean;
  readonly claim?: (attributes: A, ownName: string) => Claim | undefined;
}

export interface RdoType<K extends Kind = Kind> extends TypeTraits {
  readonly kind: K;
  /** False where `claim` never gives one. */
  readonly makesClaims: boolean;
  claim(stored: Attributes, ownName: string): Claim | undefined;
  gates(stored: Attributes): readonly Gate[];
}

/** Builds the kind `cics.<type>` from `schemas/cics/<type>.json`. */
export function defineType<A extends object>(definition: TypeDefinition<A>): RdoType<TypedKind<A>> {
  const { type, key, name: form, nameSpace, onePerRegion, rules = [] } = definition;
  const { complete, check, references, keys } = definition;
  const claim = onePerRegion ? (): Claim => soleClaim(type) : definition.claim;
  let schemaGates: ReturnType<typeof gatesOf> | undefined;
  const gates = (stored: Attributes): Gate[] => {
    const found = (schemaGates ??= gatesOf(type, kind.schema))(stored);
    if (definition.gates)
      for (const gate of definition.gates(stored as Partial<A>)) found.push(gate);
    return found;
  };

  const kindName = kindNameOf(type);
  const keySpaces = [kindName, 'cics.gate', ...(claim ? ['cics.claim'] : [])].concat(
    definition.keySpaces ?? [],
  );
  const checkWith = (it: Definition<A>, view: View, clashes: readonly Problem[]): Problem[] => {
    const problems = checkRules(rules, it.attributes, it.stored.attributes);
    problems.push(...checkGates(gates(it.stored.attributes), it.region, view));
    problems.push(...clashes);
    problems.push(...checkClaim(it, view, definition.claim));
    if (check) problems.push(...check(it, view));
    return problems;
  };

  const kind: TypedKind<A> = defineKind<A>({
    name: kindName,
    keySpaces,
    schemaPath: `cics/${type.toLowerCase()}`,
    normalizeName: (name) => foldName(name, form),
    // The region's and the group's names are checked once, on those resources.
    checkName(name) {
      const [, , ownName] = splitName(name);
      const misshapen = ownName === '' ? checkShape(name, 'REGION/GROUP/NAME') : [];
      return misshapen.length > 0 ? misshapen : checkOwnName(ownName, type, form);
    },
    complete: complete && ((attributes, name) => complete(attributes, splitName(name)[2])),
    references: references && ((resource) => references(located(resource))),
    check: (resource, view) =>
      checkWith(
        located(resource),
        view,
        nameSpace ? checkNameSpace(resource.name, type, nameSpace, view) : [],
      ),
  });

  // A clash of names takes look-ups to find, and is never a warning.
  kind.warnings = (resource, view) =>
    checkWith(located(kind.typed(resource)), view, []).filter(isWarning);
  // Most of a system is definitions, so these work from the id and fill in no defaults unasked.
  kind.parent = ({ id }) => groupIdOf(id);
  kind.keys = (resource) => {
    const [region, , ownName] = splitName(nameOfId(resource.id));
    const subject = claim?.(kind.typed(resource).attributes, ownName)?.subject;
    const found = [definitionKey(region, type, ownName)];
    if (subject !== undefined) found.push(claimKey(region, subject));
    found.push(...gateKeys(region, gates(resource.attributes)));
    if (keys) found.push(...within(keySpaces, keys(located(kind.typed(resource)))));
    return found;
  };

  return {
    type,
    key,
    name: form,
    nameSpace,
    kind,
    gates,
    makesClaims: claim !== undefined,
    claim: (stored, ownName) => claim?.(kind.withDefaults(stored) as A, ownName),
  };
}

let lastGroup: { readonly prefix: string; readonly id: string } | undefined;

/** Definitions come group by group, and an id that is used again need not be hashed again. */
function groupIdOf(id: string): string {
  if (lastGroup === undefined || !id.startsWith(lastGroup.prefix)) {
    const [region, group] = splitName(nameOfId(id));
    lastGroup = {
      prefix: resourceId(kindOfId(id), `${region}/${group}/`),
      id: resourceId('cics.group', `${region}/${group}`),
    };
  }
  return lastGroup.id;
}

/** The claim of a type that a region holds only one of. */
export function soleClaim(type: string): Claim {
  return { subject: `the region's ${type}`, displaces: true };
}

/** For `complete`: drops a remote name that only repeats the local one, which is its default. */
export function omitOwnRemoteName<A extends { remotename?: string }>(
  attributes: A,
  ownName: string,
): A {
  return attributes.remotename === ownName ? { ...attributes, remotename: undefined } : attributes;
}

function located<A>(resource: Typed<A>): Definition<A> {
  const { id, name, attributes, owner, stored } = resource;
  const [region, group, ownName] = splitName(name);
  return { id, name, attributes, owner, stored, region, group, ownName };
}

/** Groups may be alternatives to each other, so only a rival in the same group is a mistake. */
function checkClaim<A>(
  { id, region, group, ownName, attributes }: Definition<A>,
  view: View,
  claim: TypeDefinition<A>['claim'],
): Problem[] {
  const subject = claim?.(attributes, ownName)?.subject;
  if (subject === undefined) return [];
  return view
    .find(claimKey(region, subject))
    .filter((rival) => rival.id !== id && splitName(rival.id)[1] === group)
    .slice(0, 1)
    .map((rival) => ({
      code: 'CI008',
      severity: 'warning',
      message: `${rival.id} also claims ${subject}, and a region can hold only one of the two.`,
      remedy: 'Change one, or move one to a group that is installed instead.',
    }));
}

function checkNameSpace(
  name: string,
  type: string,
  nameSpace: readonly string[],
  view: View,
): Problem[] {
  return nameSpace
    .filter((other) => other !== type && view.get(resourceId(kindNameOf(other), name)))
    .map((other) => ({
      code: 'CI005',
      message: `Its group also holds a ${other} of this name, and ${nameSpace.join(', ')} share one name space.`,
      remedy: 'Rename or remove one of the two.',
    }));
}
