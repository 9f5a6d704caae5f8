import { isPackage } from '../kinds/governance/package';
import { kindOf } from '../kinds/registry';
import { isRelease, losesData } from '../model/change';
import type { Content } from '../model/content';
import { type Diagnostic, diagnose, refusal } from '../model/diagnostic';
import type { Plan } from '../model/plan';
import { contentHash, holdsUserData, released, type Resource } from '../model/resource';
import type { Attributes } from '../model/value';
import type { View } from '../model/view';
import { withObserved } from '../planner/differ';
import { Draft } from '../planner/draft';
import { Estate } from '../planner/estate';
import { parentOf, subtree } from '../planner/relations';
import type { Snapshot } from './control-plane';
import type { Commit } from './journal';
import { planDesired } from './planning';
import { assertUnaltered } from './verify';
import { findVersion, rebuildVersion } from './versions';

/** Content that was discarded, and the journal entry that holds it as its `before`. */
interface Discard {
  readonly content: Content;
  readonly sequence: number;
}

/**
 * What was lost or changed hands since a version. Of several events for one id the first counts:
 * it is the one that ended that version's state, and later ones belong to later versions.
 */
interface Aftermath {
  readonly discarded: Map<string, Discard>;
  /** Unowned resources that went with something of the stack's. */
  readonly swept: Estate;
  /** Resources that the stack took over, as they were before. */
  readonly taken: Map<string, Resource>;
  /** The attributes of unowned resources before the stack displaced them. */
  readonly displaced: Map<string, Attributes>;
  readonly released: Set<string>;
}

function aftermathOf(stack: string, commits: readonly Commit[]): Aftermath {
  const aftermath: Aftermath = {
    discarded: new Map(),
    swept: new Estate(),
    taken: new Map(),
    displaced: new Map(),
    released: new Set(),
  };
  const { discarded, swept, taken, displaced } = aftermath;
  const everOwned = new Set<string>();
  for (const { entry, changes } of commits) {
    const own = entry.stack === stack;
    const deleted = new Set(changes.filter(({ after }) => after === null).map(({ id }) => id));
    for (const change of changes) {
      const { id, before, after } = change;
      if (own && before?.owner === null && after?.owner === stack && !everOwned.has(id)) {
        taken.set(id, before);
      }
      if (before?.owner === stack || after?.owner === stack) everOwned.add(id);
      if (own && isRelease(change)) aftermath.released.add(id);
      if (before === null || isPackage(id)) continue;
      // What users overwrite or delete by itself is their own doing, and is not brought back.
      const withParent = deleted.has(parentOf(before) ?? '');
      if (!own && !(after === null && (before.owner === stack || withParent))) continue;
      if (after === null && before.owner === null && !swept.get(id)) swept.put(before);
      if (before.owner === null && after?.owner === null && !displaced.has(id)) {
        displaced.set(id, before.attributes);
      }
      if (before.content && losesData(change) && !discarded.has(id)) {
        discarded.set(id, { content: before.content, sequence: entry.sequence });
      }
    }
  }
  return aftermath;
}

/**
 * Plans a return to an earlier version, or to that version of some resources and all beneath them.
 * What the stack discarded since comes back; what users wrote since stays.
 */
export async function planRollback(
  snapshot: Snapshot,
  stack: string,
  version: number,
  only: readonly string[] = [],
): Promise<Plan> {
  const { existing } = snapshot;
  const target = await rebuildVersion(
    snapshot,
    await findVersion(snapshot, stack, version),
    'landmarks',
  );
  if (snapshot.store.showsAll) assertUnaltered(target, version);
  const since = target.sinceComplete.filter(({ entry }) => entry.sequence > target.entry.sequence);
  const aftermath = aftermathOf(stack, since);
  const past = [target.resources, aftermath.swept];
  const scope = only.length > 0 ? scopeOf(only, stack, existing, past) : undefined;
  const inScope = ({ id }: { id: string }): boolean => scope?.has(id) ?? true;

  const resources = new Map<string, Resource>();
  for (const former of target.resources.all().filter(inScope)) {
    const current = existing.get(former.id);
    // A region or list that another stack has taken over since serves just as well.
    if (kindOf(former).shared && current?.owner && current.owner !== stack) continue;
    const content = former.declaredContent ? former.content : dataFor(former, current, aftermath);
    resources.set(former.id, withObserved({ ...former, content }, current));
  }
  const survives = (id: string | undefined): boolean => {
    const current = id === undefined ? undefined : existing.get(id);
    if (!current || !inScope(current) || target.resources.get(current.id)) return true;
    const created = current.owner === stack && !aftermath.taken.has(current.id);
    return !created && survives(parentOf(current));
  };
  for (const original of [...aftermath.taken.values()].filter(inScope)) {
    const current = existing.get(original.id);
    if (target.resources.get(original.id) || !survives(original.id)) continue;
    const returned = { ...original, content: dataFor(original, current, aftermath) };
    if (current?.owner === stack) resources.set(original.id, released(returned));
    else if (!current) aftermath.swept.put(released(returned));
  }

  const restore = [
    ...aftermath.swept.all().filter(({ id }) => !existing.get(id)),
    ...[...aftermath.displaced].flatMap(([id, attributes]) => {
      const current = existing.get(id);
      return current?.owner === null && !resources.has(id) ? [{ ...current, attributes }] : [];
    }),
  ].filter(inScope);
  const desired = { stack, resources, scope, restore, reclaimed: aftermath.released };
  const subject = only.length > 0 ? ` ${only.join(', ')}` : '';
  const message = `Roll back${subject} to version ${version}`;
  const plan = await planDesired(snapshot, desired, { operation: 'rollback', message });
  const outcome = Draft.of(existing, plan.changes);
  const leftInJournal = [...aftermath.discarded].flatMap(([id, { content, sequence }]) => {
    const result = outcome.get(id);
    if (!result || !inScope(result) || contentHash(result) === content.hash) return [];
    const current = existing.get(id);
    const occupied = result.declaredContent !== undefined || (current && holdsUserData(current));
    return occupied ? [notPutBack(result, sequence)] : [];
  });
  return { ...plan, diagnostics: [...plan.diagnostics, ...leftInJournal] };
}

/** The content for a resource whose content the target version did not declare. */
function dataFor(
  former: Resource,
  current: Resource | undefined,
  { discarded }: Aftermath,
): Content | undefined {
  if (current && holdsUserData(current)) return current.content;
  const emptiedByUsers = current && !current.declaredContent;
  return discarded.get(former.id)?.content ?? (emptiedByUsers ? undefined : former.content);
}

function scopeOf(
  roots: readonly string[],
  stack: string,
  existing: View,
  past: readonly View[],
): Set<string> {
  for (const id of roots) {
    if (existing.get(id)?.owner === stack || past.some((view) => view.get(id))) continue;
    throw refusal(
      {
        code: 'SY012',
        message: `It is not part of ${stack}, neither now nor in that version.`,
        remedy: `Check the id with ironplan list, or with ironplan history --resource.`,
      },
      id,
    );
  }
  const views = [existing, ...past];
  return new Set(roots.flatMap((id) => views.flatMap((view) => [...subtree(view, id)])));
}

function notPutBack({ id, declaredContent }: Resource, sequence: number): Diagnostic {
  const instead = declaredContent ? 'that version declares its content' : 'newer data stays';
  return diagnose(
    {
      code: 'PL022',
      severity: 'warning',
      message: `What journal entry ${sequence} discarded is not put back, because ${instead}.`,
      remedy: `Read it with cat --entry ${sequence - 1}.`,
    },
    id,
  );
}
