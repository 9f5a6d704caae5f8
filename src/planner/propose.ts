import { isBaseResource, kindOf } from '../kinds/registry';
import { released, type Resource } from '../model/resource';
import type { View } from '../model/view';
import type { Desired } from './desired';
import { Draft } from './draft';
import { needsOf, ownedWithin, parentOf, resolveTarget } from './relations';

/** What is desired, laid over what exists. */
export interface Overlay {
  readonly draft: Draft;
  /** What the stack owns and does not desire. The draft still has it. */
  readonly left: readonly Resource[];
}

function layOver({ stack, resources, scope }: Desired, existing: View): Overlay {
  const draft = new Draft(existing);
  for (const resource of resources.values()) draft.put(resource);
  return {
    draft,
    left: ownedWithin(existing, stack, scope).filter(({ id }) => !resources.get(id)),
  };
}

/** The system as it would be with the stack as desired, before content is carried over. */
export function propose(
  desired: Desired,
  existing: View,
  { draft, left }: Overlay = layOver(desired, existing),
): Draft {
  const { stack, resources, scope, broken } = desired;
  const dropped = new Map(left.filter(({ id }) => !broken?.has(id)).map((it) => [it.id, it]));

  /** Children go first, since what remains of them decides whether a shared parent stays. */
  const drop = (resource: Resource): void => {
    dropped.delete(resource.id);
    for (const child of draft.children(resource.id)) if (dropped.has(child.id)) drop(child);
    const remaining = draft.children(resource.id);
    const inUse = kindOf(resource).shared && remaining.some((child) => !kindOf(child).runtime);
    if (inUse || isBaseResource(resource.id)) {
      // A plan for part of a stack leaves it to the plan that drops the stack's last entry.
      const stillOurs = inUse && scope && remaining.some(({ owner }) => owner === stack);
      if (stillOurs) draft.put({ ...resource, declaredBy: undefined });
      else if (resource.owner === stack) draft.put(released(resource));
      return;
    }
    draft.remove(resource.id);
    // Children that a stack owns or is releasing stay, and the integrity check refuses the plan.
    for (const child of remaining)
      if (child.owner === null && !resources.get(child.id)) drop(child);
  };
  for (const resource of dropped.values()) drop(resource);
  for (const satellite of abandonedSatellites(draft)) drop(satellite);

  restore(draft, desired.restore ?? []);
  displace(draft);
  return draft;
}

/** Unowned resources that were there only for the sake of something that no longer wants them. */
function abandonedSatellites(draft: Draft): Resource[] {
  const satellitesOf = (id: string, view: View): readonly string[] => {
    const resource = view.get(id);
    return (resource && kindOf(resource).satellites?.(resource, view)) ?? [];
  };
  const holders = draft.touchedOf((kind) => kind.satellites !== undefined);
  const wanted = new Set(holders.flatMap((id) => satellitesOf(id, draft)));
  return holders
    .flatMap((id) => satellitesOf(id, draft.existing))
    .filter((id) => !wanted.has(id) && !draft.touches(id))
    .flatMap((id) => draft.get(id) ?? [])
    .filter(({ owner }) => owner === null);
}

/** Puts each resource back, then undoes that for those that lack a parent or a hard reference. */
function restore(draft: Draft, resources: readonly Resource[]): void {
  let restored = resources
    .map((resource) => ({ resource, instead: draft.get(resource.id) }))
    .filter(({ instead }) => !instead?.owner);
  for (const { resource } of restored) draft.put(resource);
  for (let count = -1; count !== restored.length;) {
    count = restored.length;
    restored = restored.filter(({ resource, instead }) => {
      if (hasFooting(resource, draft)) return true;
      if (instead) draft.put(instead);
      else draft.remove(resource.id);
      return false;
    });
  }
}

/** Lets each changed resource, and each parent of one, push out the children it has no room for. */
function displace(draft: Draft): void {
  const changed = draft.proposedOf((kind) => kind.displace !== undefined);
  const parents = new Set(changed.flatMap((resource) => parentOf(resource) ?? []));
  for (const id of changed.map((resource) => resource.id).concat([...parents])) {
    const resource = draft.get(id);
    if (resource) draft.edit(kindOf(resource).displace?.(resource, draft) ?? {});
  }
}

function hasFooting(resource: Resource, view: View): boolean {
  return needsOf(resource).every(
    ({ strength, optional, target }) =>
      strength === 'soft' || optional || resolveTarget(view, target).length > 0,
  );
}
