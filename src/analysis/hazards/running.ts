// NEEDS_INSTALL and NEEDS_NEWCOPY: a running region goes on with what it already has.
import { libraryType } from '../../kinds/cics/core/libraries';
import { MODULE_TYPES } from '../../kinds/cics/core/programs';
import { copyOf, installedId, installedName } from '../../kinds/cics/install/copy';
import { type Installed, installedKind } from '../../kinds/cics/install/installed';
import { splitName } from '../../kinds/cics/names';
import { newcopyEdits } from '../../kinds/cics/runtime';
import { rdoTypeOfKind } from '../../kinds/cics/types';
import { memberKind } from '../../kinds/datasets/member';
import { datasetId, splitMemberName } from '../../kinds/datasets/names';
import { changesOfKind, changesOfKinds } from '../../model/change';
import { collecting } from '../../model/diagnostic';
import { contentHash, kindOfId, nameOfId } from '../../model/resource';
import { type Attributes, sameValue } from '../../model/value';
import type { Transition } from '../../planner/integrity';
import { altersAttributes, type PlacedHazard } from './placed';

/** Beyond this many definitions, it pays to ask first whether anything is installed at all. */
const MANY = 1000;

/** The definitions whose installed copies the plan leaves behind. */
export function staleCopies({ after, changes }: Transition): PlacedHazard[] {
  const definitions = changesOfKinds(changes, (kind) => rdoTypeOfKind(kind) !== undefined);
  if (definitions.length > MANY && after.ofKind(installedKind.name).length === 0) return [];
  return definitions.flatMap((change) => {
    const copy = copyOf(change.after ?? change.before);
    if (copy === undefined || !altersAttributes(change)) return [];
    const held = installedKind.get(after, installedName(copy))?.attributes;
    if (held?.group !== copy.group) return [];
    if (change.after && sameValue(held.definition, copy.attributes)) return [];
    const message = change.after
      ? `Region ${copy.region} keeps the earlier definition until it is installed again.`
      : `Region ${copy.region} keeps its installed copy until ${installedId(copy)} is discarded.`;
    return { id: change.id, code: 'NEEDS_INSTALL', message };
  });
}

/** Whether the region may hold the module in storage, and a new copy would replace it. */
function keepsLoadedCopy({ id, name, attributes }: Installed, transition: Transition): boolean {
  const { before, after } = transition;
  if (installedKind.get(before, name)?.attributes.newcopies !== attributes.newcopies) return false;
  if ((attributes.definition as Attributes).reload === true) return false;
  return collecting([], () => newcopyEdits(after, id)) !== undefined;
}

/** The members of a region's LIBRARY data sets that change under an installed module of their name. */
export function staleModules(transition: Transition): PlacedHazard[] {
  const { after, changes } = transition;
  const regionsOf = new Map<string, string[]>();
  const regionsLoadingFrom = (library: string): string[] => {
    const regions =
      regionsOf.get(library) ??
      after
        .referrers(datasetId(library))
        .filter(({ id }) => kindOfId(id) === libraryType.kind.name)
        .map(({ id }) => splitName(nameOfId(id))[0]);
    regionsOf.set(library, regions);
    return [...new Set(regions)].sort();
  };
  return changesOfKind(changes, memberKind).flatMap(({ id, before: was, after: is }) => {
    const name = splitMemberName(nameOfId(id));
    if (name === undefined || (was && is && contentHash(was) === contentHash(is))) return [];
    return regionsLoadingFrom(name.library)
      .flatMap((region) => MODULE_TYPES.map((type) => `${region}/${type}/${name.member}`))
      .flatMap((installed) => installedKind.get(after, installed) ?? [])
      .filter((installed) => keepsLoadedCopy(installed, transition))
      .map((installed) => ({
        id,
        code: 'NEEDS_NEWCOPY',
        message: `Region ${splitName(installed.name)[0]} runs the module that it has loaded until a newcopy of ${installed.id}.`,
      }));
  });
}
