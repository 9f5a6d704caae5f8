// The earlier levels that a top stage keeps of its members, each level in a library of its own.
import { fingerprint } from '../../model/canonical';
import { datasetKind } from '../datasets/dataset';
import { directoryKind } from '../datasets/zfs';
import { firstQualifier } from '../racf/profile';
import type { Library } from './libraries';
import { type Hierarchy, stagesBelow } from './stages';

/** A data set name has 44 characters, of which `.B001` takes five. */
const LONGEST_STEM = 39;

function stemOf({ name, settings }: Library): string {
  if (settings.type === 'ZFS' || name.length <= LONGEST_STEM) return name;
  return `${firstQualifier(name)}.H${fingerprint([name]).slice(0, 7).toUpperCase()}`;
}

/** Whether the library is in a top stage that members can be promoted to. */
export function isBaseline({ attributes: { stages } }: Hierarchy, { stage }: Library): boolean {
  return stages[stage]?.promotesTo === undefined && stagesBelow(stages, stage).length > 0;
}

/** The libraries of levels -1, -2 and so on. Like deferred ones, they exist only when in use. */
export function levelsOf(hierarchy: Hierarchy, library: Library): Library[] {
  if (!isBaseline(hierarchy, library)) return [];
  const settings = { ...library.settings, deferAllocation: true };
  const kind = settings.type === 'ZFS' ? directoryKind : datasetKind;
  const stem = stemOf(library);
  return Array.from({ length: settings.baselineDepth - 1 }, (_, index) => {
    const name = `${stem}.B${String(index + 1).padStart(3, '0')}`;
    return { ...library, id: kind.id(name), name, settings };
  });
}

/** Whether a library is named as a level would be. */
export function isLevelName(name: string): boolean {
  return /\.B\d{3}$/.test(name);
}

/** The generic RACF name that covers every level of a library. */
export function levelsProfile(library: Library): string {
  return `${stemOf(library)}.B%%%`;
}
