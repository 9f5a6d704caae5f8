import type { Declaration } from '../model/declaration';
import { IronplanError, diagnose, refusal } from '../model/diagnostic';
import type { Family } from '../model/family';
import type { Kind } from '../model/kind';
import { Multimap } from '../model/multimap';
import { kindOfId, nameOfId, type Resource, resourceId } from '../model/resource';
import { cicsFamily } from './cics/family';
import { datasetsFamily } from './datasets/family';
import { db2Family } from './db2/family';
import { governanceFamily } from './governance/family';
import { librariesFamily } from './libraries/family';
import { promotionFamily } from './promotion/family';
import { racfFamily } from './racf/family';
import { suggest } from './schema/suggest';

/** Where references leave the order open, a plan follows this one. */
export const families: readonly Family[] = [
  librariesFamily,
  promotionFamily,
  racfFamily,
  datasetsFamily,
  db2Family,
  cicsFamily,
  governanceFamily,
];

/** The kinds that can be declared. */
export const kinds: readonly Kind[] = families.flatMap((family) => family.kinds);

export const recordKinds: readonly Kind[] = families.flatMap((family) => family.records ?? []);

const kindsByName = new Map([...kinds, ...recordKinds].map((kind) => [kind.name, kind]));

/** The kind of that name, in any letter case. Refuses an unknown one. */
export function kindNamed(name: string): Kind {
  const kind = kindsByName.get(name) ?? kindsByName.get(name.toLowerCase());
  if (kind !== undefined) return kind;
  throw refusal({
    code: 'SC010',
    message: `There is no kind of resource named ${name}.`,
    remedy: suggest(name, [...kindsByName.keys()], 'The resource reference lists the kinds.'),
  });
}

const kindsByKeySpace = new Multimap<Kind>();
for (const kind of kindsByName.values())
  for (const space of kind.keySpaces) kindsByKeySpace.add(space, kind);

/** The kinds whose resources can answer to a key. */
export function kindsAnswering(key: string): readonly Kind[] {
  return kindsByKeySpace.get(kindOfId(key));
}

let last: { readonly kind: Kind; readonly prefix: string; id: string } | undefined;

/** Resources come kind by kind, and are asked about many times each, so the last answer is kept. */
export function kindOf({ id }: { readonly id: string }): Kind {
  if (last?.id === id) return last.kind;
  if (last && id.startsWith(last.prefix)) last.id = id;
  else last = { kind: kindNamed(kindOfId(id)), prefix: resourceId(kindOfId(id), ''), id };
  return last.kind;
}

/** The id of what a declaration declares. */
export function declaredId({ kind: kindName, name }: Pick<Declaration, 'kind' | 'name'>): string {
  const kind = kindNamed(kindName);
  return resourceId(kind.name, kind.normalizeName(name));
}

/** The one spelling of an id that a user typed. */
export function normalizeId(written: string): string {
  if (!written.includes(':')) {
    throw refusal({
      code: 'SC011',
      message: `${written} is not a resource id.`,
      remedy: 'Write kind:name, such as dataset:PAYDEV.MASTER or racf.user:ALICE.',
    });
  }
  return declaredId({ kind: kindOfId(written), name: nameOfId(written) });
}

/** The resources that a new system starts with. */
export function baseResources(): Resource[] {
  return families
    .flatMap((family) => family.base ?? [])
    .map(({ kind, name, attributes: written }) => {
      const id = resourceId(kind, name);
      const { attributes, problems } = kindNamed(kind).normalize(name, written);
      if (attributes && problems.length === 0) return { id, attributes, owner: null };
      throw new IronplanError(problems.map((problem) => diagnose(problem, id)));
    });
}

const baseIds = new Set(
  families.flatMap((family) => family.base ?? []).map(({ kind, name }) => resourceId(kind, name)),
);

/** Whether every system starts with it. A stack may adopt such a resource, but never deletes it. */
export function isBaseResource(id: string): boolean {
  return baseIds.has(id);
}
