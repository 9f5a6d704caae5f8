import { kindOf } from '../kinds/registry';
import { type Change, changesOfKinds } from '../model/change';
import { kindOfId, type Resource } from '../model/resource';
import type { View } from '../model/view';
import { replaceReasons } from './differ';
import { needsOf, parentOf, subtree } from './relations';

/**
 * What native commands need to know besides the changes themselves: each one's ancestors, its
 * siblings where they are ordered, and all that is beneath one that is redefined or, in Db2, made again.
 */
export function surroundingsOf(changes: readonly Change[], existing: View): Resource[] {
  const ids = new Set<string>();
  const addWithAncestors = (id: string | undefined): void => {
    if (id === undefined || ids.has(id)) return;
    ids.add(id);
    const resource = existing.get(id);
    addWithAncestors(resource && parentOf(resource));
  };
  const orderedParents = new Set<string>();
  for (const { id, before, after } of changes) {
    const resource = after ?? before;
    const holdsOthers = before && after && kindOf(resource).holdsContent;
    if (holdsOthers) for (const inner of subtree(existing, id)) ids.add(inner);
    const parent = parentOf(resource);
    if (parent !== undefined && kindOf(resource).arrange) orderedParents.add(parent);
    addWithAncestors(parent);
  }
  for (const id of db2Surroundings(changes, existing)) {
    const resource = existing.get(id);
    addWithAncestors(resource && parentOf(resource));
    ids.add(id);
  }
  for (const parent of orderedParents) for (const { id } of existing.children(parent)) ids.add(id);
  // What is created does not exist, and so is left out anyway.
  for (const { id, before } of changes) if (before !== null) ids.delete(id);
  return [...ids].flatMap((id) => existing.get(id) ?? []);
}

function isOfKind(id: string, ...kinds: string[]): boolean {
  return kinds.includes(kindOfId(id));
}

/** The objects that a change or its backout may have to drop, or whose keys it relies on. */
function db2Roots({ id, before, after }: Change): string[] {
  const states = [before, after].filter((state) => state !== null);
  const needs = states.flatMap(needsOf).map(({ target }) => target);
  if (isOfKind(id, 'db2.table', 'db2.index')) {
    return [id, ...needs.filter((need) => isOfKind(need, 'db2.table', 'db2.tablespace'))];
  }
  if (!isOfKind(id, 'db2.stogroup', 'db2.database', 'db2.tablespace')) return [];
  return replaceReasons(before, after).length + replaceReasons(after, before).length > 0
    ? [id]
    : [];
}

/** Db2 drops what is in an object along with it, and the foreign keys that refer to its tables. */
function db2Surroundings(changes: readonly Change[], existing: View): string[] {
  const roots = new Set(
    changesOfKinds(changes, (kind) => kind.startsWith('db2.')).flatMap(db2Roots),
  );
  const inner = [...roots].flatMap((root) => [...subtree(existing, root)]);
  const users = inner.flatMap((id) => existing.referrers(id)).map(({ id }) => id);
  // A table that is made again gets its foreign keys back only where its parents have indexes.
  const parents = inner
    .flatMap((id) => (isOfKind(id, 'db2.table') ? (existing.get(id) ?? []) : []))
    .flatMap((table) => kindOf(table).references(table))
    .flatMap(({ target }) => [...subtree(existing, target)]);
  return [...inner, ...users.filter((id) => id.startsWith('db2.')), ...parents];
}
