import { kindOf } from '../kinds/registry';
import type { ContentPool } from '../model/content';
import type { Declaration } from '../model/declaration';
import { generatorKey } from '../model/kind';
import { nameOfId, type Resource } from '../model/resource';
import { sameValue } from '../model/value';
import type { View } from '../model/view';
import { propose } from './propose';
import { generatedBy, parentOf, resolveTarget } from './relations';
import { type Resolved, resolveStack } from './resolve';

/** One declaration's turn, for a tool that applies a stack a resource at a time, as Pulumi does. */
export interface Step {
  readonly stack: string;
  readonly id: string;
  /** What the tool calls the declaration; see `Resource.declaredBy`. */
  readonly declaredBy: string;
  readonly declaration: Declaration;
  /** The declaration is new to the tool, is known to it already, or has been removed. */
  readonly phase: 'new' | 'known' | 'removed';
  /** Ids to release instead of deleting, each with all that is beneath it. */
  readonly release: readonly string[];
}

/**
 * What is desired of one resource and of all that follows from it. The cost follows the size of
 * that, not of the stack.
 */
export function resolveStep(step: Step, existing: View, pool: ContentPool): Resolved {
  const { stack, id, phase } = step;
  const current = existing.get(id);
  if (current && !mayTouch(step, current)) {
    return resolveStack({ name: stack, declarations: [] }, existing, pool, new Set());
  }
  const isFollower = (other: string): boolean => {
    const resource = existing.get(other);
    return resource?.owner === stack && resource.declaredBy === undefined;
  };
  const followers = current ? [...generatedBy(current, existing).keys()].filter(isFollower) : [];
  const own = phase === 'removed' ? [] : [step.declaration];
  const release = phase === 'removed' && isListed(id, step.release, existing) ? [{ id }] : [];
  const resolveWith = (more: ReadonlyMap<string, Declaration | undefined>): Resolved => {
    const declarations = [...own, ...[...more.values()].filter((found) => found !== undefined)];
    const scope = new Set([id, ...followers, ...[...more.keys()].filter(isFollower)]);
    return resolveStack({ name: stack, declarations, release }, existing, pool, scope);
  };
  const alone = resolveWith(new Map());
  const consequences = release.length > 0 ? new Map() : consequencesOf(step, alone, existing);
  const resolved = consequences.size === 0 ? alone : resolveWith(consequences);

  const resources = new Map<string, Resource>();
  for (const resource of resolved.desired.resources.values()) {
    const stands = resource.id === id && phase !== 'removed';
    resources.set(resource.id, { ...resource, declaredBy: stands ? step.declaredBy : undefined });
  }
  const { desired, findings, diagnostics } = resolved;
  return { desired: { ...desired, resources }, findings, diagnostics };
}

/**
 * A renamed declaration arrives as a new one and then the removal of the old, so a removal deletes
 * only what still answers to it. An implicit one leaves alone what is declared elsewhere.
 */
function mayTouch({ stack, declaration, declaredBy, phase }: Step, current: Resource): boolean {
  if (current.owner === stack && current.declaredBy === declaredBy) return true;
  const kind = kindOf(current);
  const isUnclaimed = current.owner === stack && current.declaredBy === undefined;
  if (phase === 'removed') return isUnclaimed && kind.shared === true;
  if (!declaration.implicit) return true;
  // An unclaimed library is most likely a hierarchy's, and must not go when its members do.
  if (phase === 'known' || current.owner !== stack || (isUnclaimed && kind.holdsContent))
    return false;
  const { attributes } = kind.normalize(nameOfId(current.id), declaration.attributes);
  return !current.protect && sameValue(attributes, current.attributes);
}

function isListed(id: string | undefined, roots: readonly string[], view: View): boolean {
  const resource = id === undefined ? undefined : view.get(id);
  if (resource === undefined) return false;
  return roots.includes(resource.id) || isListed(parentOf(resource), roots, view);
}

/** The stack's resources whose generated declarations may depend on this one. */
function generatorsAround(stack: string, resource: Resource, existing: View): Resource[] {
  const parent = parentOf(resource);
  const missing = [resource.id, parent ?? resource.id].filter((id) => !existing.get(id));
  return [
    ...(parent === undefined ? [] : resolveTarget(existing, parent)),
    ...missing.flatMap((id) => existing.find(generatorKey(nameOfId(id)))),
  ].filter((found) => found.owner === stack && kindOf(found).generate !== undefined);
}

/**
 * What the step changes in what others generate, by id: a definition in a group that installs is
 * installed with it, a first member allocates its deferred library, and a user's default connect
 * outlives a declaration of it.
 */
function consequencesOf(
  { stack, id }: Step,
  { desired }: Resolved,
  existing: View,
): Map<string, Declaration | undefined> {
  const resource = desired.resources.get(id) ?? existing.get(id);
  const changed = new Map<string, Declaration | undefined>();
  for (const generator of new Set(resource && generatorsAround(stack, resource, existing))) {
    const before = generatedBy(generator, existing);
    const after = generatedBy(generator, propose(desired, existing));
    for (const other of new Set([...before.keys(), ...after.keys()])) {
      const isRemoved = other === id && !desired.resources.get(id);
      if (isRemoved || !sameValue(before.get(other), after.get(other)))
        changed.set(other, after.get(other));
    }
  }
  return changed;
}
