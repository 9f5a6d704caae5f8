// Packages and plans as DSN steps. A package's DBRM may be gone by the time of a backout, so one
// that is replaced or freed is first copied to a backup collection, and comes back from there.
import { LONGEST_IDENTIFIER, subsystemId } from '../../../kinds/db2/names';
import { db2PackageKind } from '../../../kinds/db2/package';
import { packageName, parsePackageName } from '../../../kinds/db2/package-names';
import { planKind } from '../../../kinds/db2/plan';
import { fingerprint } from '../../../model/canonical';
import type { Change } from '../../../model/change';
import { collecting } from '../../../model/diagnostic';
import { kindOfId, nameOfId, type Resource } from '../../../model/resource';
import { sameValue, upperCase } from '../../../model/value';
import type { View } from '../../../model/view';
import { ownName } from '../../../plane/db2/binding';
import { convertPlan } from '../../../plane/db2/conversion';
import { commandCards } from '../../tso/write/cards';
import type { ManualStep, Script, Work, WriteContext } from '../../write/work';
import { type BindCommand, commandFor, commandOn, copyCommand } from './bind-commands';
import { dsnStep } from './steps';

type Transition = Omit<Change, 'action'>;

function reversed({ id, before, after }: Transition): Transition {
  return { id, before: after, after: before };
}

function isRunnable({ parts, obstacle }: BindCommand): boolean {
  return parts.length > 0 && obstacle === undefined;
}

function isRebind({ parts: [head = 'REBIND'] }: BindCommand): boolean {
  return head.startsWith('REBIND');
}

/** The package as it was, if only a copy is sure to bring it back. COPY reads no remote package. */
function backedUp(change: Transition): Resource[] {
  const { id, before } = change;
  if (!before || kindOfId(id) !== db2PackageKind.name) return [];
  const [doing, undoing] = [commandFor(change, true), commandFor(reversed(change), false)];
  const isLocal = parsePackageName(nameOfId(id)).location === undefined;
  return isLocal && isRunnable(doing) && !(isRebind(doing) && isRebind(undoing)) ? [before] : [];
}

function backupPrefixOf({ scratchPrefix }: WriteContext): string {
  return `${scratchPrefix.replace(/[.-]/g, '_')}_`;
}

/** A package's collection, and the one that holds its backup. */
function collectionsOf({ id }: Resource, context: WriteContext): [own: string, backup: string] {
  const { collection } = parsePackageName(nameOfId(id));
  const prefix = backupPrefixOf(context);
  const fits = prefix.length + collection.length <= LONGEST_IDENTIFIER;
  return [collection, prefix + (fits ? collection : upperCase(fingerprint([collection])))];
}

interface Converted {
  readonly id: string;
  readonly collection: string;
  readonly packages: readonly string[];
}

/** The plans that change exactly as REBIND with COLLID would change them, which needs no DBRM. */
function conversionsIn(changes: readonly Transition[], earlier: View, later: View): Converted[] {
  const created = new Set(changes.flatMap(({ id, before }) => (before ? [] : id)));
  return changes.flatMap(({ id, before, after }) => {
    if (!before?.attributes.members || !after) return [];
    const collection = planKind.typed(after).attributes.pklist?.[0]?.split('.')[0] ?? '';
    const made = collecting([], () => convertPlan(earlier, before, collection));
    const isPlanned = (one: Resource): boolean =>
      (one.id === id || created.has(one.id)) &&
      sameValue(one.attributes, later.get(one.id)?.attributes);
    if (!made || ![made.plan, ...made.packages].every(isPlanned)) return [];
    return [{ id, collection, packages: made.packages.map((one) => one.id) }];
  });
}

/** A step for each subsystem, which keeps the order of its commands. */
function stepsFor(
  purpose: string,
  commands: readonly BindCommand[],
  context: WriteContext,
): Work[] {
  const runnable = commands.filter(isRunnable);
  return [...new Set(runnable.map(({ subsystem }) => subsystem))].map((name) => {
    const own = runnable.filter(({ subsystem }) => subsystem === name);
    const cards = own.flatMap(({ parts }) => commandCards(parts));
    return dsnStep(`${purpose} in ${name}.`, name, cards, [], context);
  });
}

function manualSteps(commands: readonly BindCommand[]): ManualStep[] {
  return commands
    .filter((command) => !isRunnable(command))
    .map(({ id, subsystem, parts, obstacle }) => ({
      id,
      instruction:
        obstacle === undefined
          ? 'Only what Ironplan records of its DBRM changes, so Db2 has nothing to do.'
          : `${obstacle}. Then, under DSN SYSTEM(${subsystem}), run: ${parts.join(' ')}`,
    }));
}

function cautionsFor(commands: readonly BindCommand[], { before, after }: WriteContext): string[] {
  const runnable = commands.filter(isRunnable);
  const lpars = new Map(
    runnable.flatMap(({ subsystem }) => {
      const id = subsystemId(subsystem);
      const lpar = (after.get(id) ?? before.get(id))?.attributes.lpar;
      return typeof lpar === 'string' ? [[subsystem, lpar] as const] : [];
    }),
  );
  const where = [...lpars].map(([subsystem, lpar]) => `${subsystem} on ${lpar}`).join(', ');
  const apart = `A step attaches only to a subsystem on its own LPAR, so run each bind step there: ${where}.`;
  const holding = runnable
    .filter(
      ({ parts: [head, next] }) => head?.startsWith('BIND PLAN') && next?.startsWith('MEMBER'),
    )
    .map(
      (plan) =>
        `Since Db2 10, the DBRMs of plan ${ownName(plan)} become packages in a default collection when it is bound.`,
    );
  return [...(new Set(lpars.values()).size > 1 ? [apart] : []), ...holding];
}

export function writeBinds(changes: readonly Change[], context: WriteContext): Script {
  const conversions = conversionsIn(changes, context.before, context.after);
  const converted = new Set(conversions.flatMap(({ id, packages }) => [id, ...packages]));
  const commands = [
    ...changes.filter(({ id }) => !converted.has(id)).map((change) => commandFor(change, true)),
    ...conversions.map(({ id, collection }) =>
      commandOn(id, { parts: [`REBIND PLAN(${ownName({ id })})`, `COLLID(${collection})`] }),
    ),
  ];
  const backups = changes
    .flatMap(backedUp)
    .map((saved) => copyCommand(saved, ...collectionsOf(saved, context), 'ADD'));
  const kept = `The backout needs the packages in the collections that start with ${backupPrefixOf(context)}. Free them once it is no longer wanted.`;
  return {
    prepare: stepsFor('Back up packages', backups, context),
    change: stepsFor('Bind and free packages and plans', commands, context),
    manual: manualSteps(commands),
    cautions: [...(backups.length > 0 ? [kept] : []), ...cautionsFor(commands, context)],
  };
}

/** Freeing what a stopped job never bound fails, so it waits until all else is restored. */
function canWait({ id, parts: [head] }: BindCommand): boolean {
  const isRemote = kindOfId(id) === db2PackageKind.name && parsePackageName(nameOfId(id)).location;
  return head?.startsWith('FREE') === true && !isRemote;
}

/** Takes the changes that undo those which `writeBinds` got. */
export function writeBindsBackout(undoing: readonly Change[], context: WriteContext): Script {
  const done = undoing.map(reversed);
  const backups = new Map(done.flatMap(backedUp).map((saved) => [saved.id, saved]));
  const drafts = undoing.map((change) => {
    const saved = backups.get(change.id);
    if (saved === undefined) return commandFor(change, false);
    const [own, backup] = collectionsOf(saved, context);
    return copyCommand(saved, backup, own, 'REPLACE');
  });
  // What a person may not have bound is not freed, and nor is what an unrestored plan still runs.
  const stuck = new Set(drafts.filter(({ obstacle }) => obstacle).map(({ id }) => id));
  const conversions = conversionsIn(done, context.after, context.before);
  const converted = new Set(conversions.flatMap(({ packages }) => packages));
  const waiting = new Map([
    ...done
      .filter((change) => !converted.has(change.id) && commandFor(change, true).obstacle)
      .map(
        ({ id }) => [id, 'The apply job left it to a person, so see whether it was bound'] as const,
      ),
    ...conversions
      .flatMap(({ id, packages }) => (stuck.has(id) ? packages : []))
      .map((id) => [id, 'Its plan runs it, so first bind the plan as it was'] as const),
  ]);
  const commands = drafts.map((draft) =>
    isRunnable(draft) ? { ...draft, obstacle: waiting.get(draft.id) } : draft,
  );
  const spent = [...backups.values()].map((saved) => {
    const [, collection] = collectionsOf(saved, context);
    const name = packageName({ ...parsePackageName(nameOfId(saved.id)), collection });
    return commandFor({ id: db2PackageKind.id(name), before: saved, after: null }, false);
  });
  const first = commands.filter((command) => !canWait(command));
  return {
    change: stepsFor('Restore packages and plans', first, context),
    finish: stepsFor('Free what was added', [...commands.filter(canWait), ...spent], context),
    manual: manualSteps(commands),
    cautions: cautionsFor(commands, context),
  };
}
