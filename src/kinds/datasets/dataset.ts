import { sameValue } from '../../model/value';
import { defineKind } from '../define-kind';
import { associationOf } from './associations';
import type { DatasetAttributes } from './attributes.generated';
import { type Entry, entryOf } from './catalog';
import { entryFormat } from './dataset-formats';
import { checkEntry } from './dataset-rules';
import { VSAM } from './dataset-types';
import { completeAttributes } from './defaults';
import { rollOffExcess } from './generations';
import { checkDatasetName, datasetId } from './names';
import { componentKey, componentsOf } from './vsam';

export const datasetKind = defineKind<DatasetAttributes>({
  name: 'dataset',
  schemaPath: 'datasets/dataset',
  holdsContent: true,
  checkName: checkDatasetName,
  complete: completeAttributes,
  parent({ name, stored }) {
    const target = associationOf(entryOf(stored))?.target;
    // An entry that names itself is reported by its rules, and must not be its own parent.
    return target === undefined || target === name ? undefined : datasetId(target);
  },
  keySpaces: ['vsam-component'],
  keys: ({ stored }) => componentsOf(entryOf(stored)).map(([, name]) => componentKey(name)),
  check: ({ stored }, view) => checkEntry(entryOf(stored), view),
  // The only warning is of a directory that is nearly full.
  mayWarn: ({ attributes }) => attributes.type === 'PDS',
  displace: ({ stored }, view) => rollOffExcess(entryOf(stored), view),
  recordFormat: ({ stored }, view) => entryFormat(entryOf(stored), view),
  replaceReasons: (before, after) => beyondAlter(entryOf(before.stored), entryOf(after.stored)),
});

/** The changes that IDCAMS ALTER can make in some cases, but not in this one. */
function beyondAlter(before: Entry, after: Entry): string[] {
  const reasons: string[] = [];
  if (after.uniqueKey && !before.uniqueKey) {
    reasons.push('uniqueKey is turned on, and only an empty alternate index can be made unique');
  }
  if (before.volumes?.[0] !== after.volumes?.[0]) {
    reasons.push('the first of its volumes changes, and the data has to move');
  } else if (!sameValue(before.volumes, after.volumes) && !hasCandidateVolumes(before)) {
    reasons.push('volumes changes, and ALTER can do that only for VSAM or SMS-managed data sets');
  }
  return reasons;
}

function hasCandidateVolumes({ type, storageClass }: Entry): boolean {
  return VSAM.includes(type) || storageClass !== undefined;
}
