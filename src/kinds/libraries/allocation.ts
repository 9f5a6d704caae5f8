import type { Problem } from '../../model/diagnostic';
import type { Generated } from '../../model/kind';
import type { View } from '../../model/view';
import { datasetKind } from '../datasets/dataset';
import { directoryKind } from '../datasets/zfs';
import { DATASET_ATTRIBUTES, type EffectiveType, picking } from './settings';

const none = (): [] => [];

const EMPTY_SYSTEM: View = {
  get: () => undefined,
  ofKind: none,
  ownedBy: none,
  children: none,
  find: none,
  referrers: none,
  mayReferInto: () => false,
};

/** The data set or zFS directory that is a library of this type. */
export function declareLibrary(name: string, type: EffectiveType): Generated {
  if (type.type === 'ZFS') return { kind: directoryKind.name, name, attributes: {} };
  const { maxGenerations = 0, stagingVersions } = type;
  const attributes = {
    ...picking(type, ['type', ...DATASET_ATTRIBUTES]),
    ...(stagingVersions > maxGenerations ? { maxGenerations: stagingVersions } : {}),
  };
  return { kind: datasetKind.name, name, attributes };
}

/** What the rules of data sets say of an empty library of this type, whatever its name. */
export function checkAllocation(type: EffectiveType): readonly Problem[] {
  const { name, attributes: written } = declareLibrary('ANY.LIBRARY', type);
  const { attributes, problems } = datasetKind.normalize(name, written);
  if (attributes === undefined) return problems;
  return datasetKind.check({ id: datasetKind.id(name), attributes, owner: null }, EMPTY_SYSTEM);
}
