import { sameValue } from '../../model/value';
import { allocationOf, type Space } from './allocation';
import type { DatasetAttributes } from './attributes.generated';
import { systemBlockSize } from './blocks';
import { canonicalCodepage, DEFAULT_CODEPAGE } from './codepages';
import { ONE_RECORD_OVERHEAD, PAGE_BYTES, roundUp, validIntervalSize } from './control-intervals';
import {
  APPLIES_TO,
  ATTRIBUTE_NAMES,
  type AttributeName,
  type DatasetType,
  LINEAR_CLUSTERS,
  NON_VSAM,
} from './dataset-types';

const DEFAULT_SPACE: Space = { unit: 'CYL', primary: 10, secondary: 25 };
const DEFAULT_INTERVAL = 18432;
/** A track holds 45 directory blocks, so this gives the directory a tenth of the space. */
const DIRECTORY_BLOCKS_PER_TRACK = 4.5;

/** Defaults that are stored only when they are departed from. */
const UNSTORED_DEFAULTS = {
  dsntype: 'BASIC',
  maxGenerations: 0,
  rolledOff: false,
  codepage: DEFAULT_CODEPAGE,
  freeSpace: { ci: 0, ca: 0 },
  shareOptions: { crossRegion: 1, crossSystem: 3 },
  spanned: false,
  reuse: false,
  erase: false,
  speed: false,
  writeCheck: false,
  uniqueKey: false,
  upgrade: true,
  update: true,
  scratch: false,
  empty: false,
  extended: false,
  purge: false,
  order: 'LIFO',
} as const satisfies DatasetAttributes;

/** The shape of a data set on disk. It is always stored, so that a plan shows what was chosen. */
type Shape = Required<
  Pick<
    DatasetAttributes,
    | 'type'
    | 'recfm'
    | 'lrecl'
    | 'blksize'
    | 'space'
    | 'directoryBlocks'
    | 'version'
    | 'keys'
    | 'recordSize'
    | 'controlIntervalSize'
  >
>;

/** Attributes with every default filled in. Only those that apply to the type have a meaning. */
export type Settings = DatasetAttributes &
  Shape &
  Required<Pick<DatasetAttributes, keyof typeof UNSTORED_DEFAULTS>>;

/** Most defaults are inherited and not own properties, so read the result but do not spread it. */
export function settingsOf(attributes: DatasetAttributes): Settings {
  const { type = 'PDSE' } = attributes;
  // Inheriting the defaults is many times faster than copying them for every data set.
  const inherited = Object.create(UNSTORED_DEFAULTS) as typeof UNSTORED_DEFAULTS;
  return Object.assign(inherited, attributes, shapeOf(type, attributes));
}

function shapeOf(type: DatasetType, attributes: DatasetAttributes): Shape {
  const { recfm = 'FB', space = DEFAULT_SPACE, keys = { length: 64, offset: 0 } } = attributes;
  const lrecl = attributes.lrecl ?? (recfm.startsWith('F') ? 80 : recfm.startsWith('V') ? 255 : 0);
  const blksize = (attributes.blksize ?? 0) || systemBlockSize({ recfm, lrecl });
  const spanned = type === 'AIX' || attributes.spanned === true;
  const recordSize =
    attributes.recordSize ??
    (spanned ? { average: 4086, maximum: 32600 } : { average: 4089, maximum: 4089 });
  const controlIntervalSize = LINEAR_CLUSTERS.includes(type)
    ? roundUp(attributes.controlIntervalSize ?? PAGE_BYTES, PAGE_BYTES)
    : validIntervalSize(
        Math.max(
          attributes.controlIntervalSize ?? DEFAULT_INTERVAL,
          spanned ? 0 : recordSize.maximum + ONE_RECORD_OVERHEAD,
        ),
      );
  const geometry = { type, recfm, lrecl, blksize, space, recordSize, controlIntervalSize };
  const directoryBlocks =
    attributes.directoryBlocks ?? defaultDirectoryBlocks(allocationOf(geometry).primary);
  const version = attributes.version ?? (attributes.maxGenerations ? 2 : 1);
  return Object.assign(geometry, { keys, directoryBlocks, version });
}

function defaultDirectoryBlocks(primaryTracks: number): number {
  return Math.min(Math.max(Math.floor(primaryTracks * DIRECTORY_BLOCKS_PER_TRACK), 10), 4500);
}

/** The name that the catalog gives a component. A longer cluster name gets a random one. */
export function defaultComponentName(cluster: string, last: 'DATA' | 'INDEX'): string | undefined {
  if (cluster.endsWith('.CLUSTER')) return cluster.replace(/CLUSTER$/, last);
  if (cluster.length <= 38) return `${cluster}.${last}`;
  return cluster.length <= 42 ? `${cluster}.${last.charAt(0)}` : undefined;
}

/** The stored form of attributes. Ones that do not apply to the type stay, to be reported. */
export function completeAttributes(written: DatasetAttributes, name: string): DatasetAttributes {
  // An entry that only lists members has no attributes, and needs a library.
  const type = written.type ?? (Object.keys(written).length === 0 ? 'PDSE' : undefined);
  if (type === undefined) return written;
  const { codepage, indexControlIntervalSize: indexInterval, generationDefaults } = written;
  const shape = shapeOf(type, written);
  const settled: DatasetAttributes = Object.assign(shape, {
    space: withoutImpliedLength(shape),
    codepage: codepage && canonicalCodepage(codepage),
    indexControlIntervalSize: indexInterval && validIntervalSize(indexInterval),
    generationDefaults: generationDefaults && completeGenerationDefaults(generationDefaults, name),
  });
  const stored: Record<string, unknown> = { type };
  for (const attribute of attributesAmong(settled, written)) {
    const applies = APPLIES_TO[attribute].includes(type);
    const value = (applies ? settled[attribute] : undefined) ?? written[attribute];
    if (value === undefined) continue;
    if (!applies || !sameValue(value, unstoredDefault(attribute, name))) stored[attribute] = value;
  }
  return stored;
}

const PLACES = new Map<string, number>(ATTRIBUTE_NAMES.map((name, place) => [name, place]));

/** The attributes that either gives a value, in their usual order. There are a few of some forty. */
function attributesAmong(settled: DatasetAttributes, written: DatasetAttributes): AttributeName[] {
  const given = new Array<boolean>(ATTRIBUTE_NAMES.length).fill(false);
  for (const attributes of [settled, written]) {
    for (const name in attributes) {
      const place = PLACES.get(name);
      if (place !== undefined) given[place] = true;
    }
  }
  return ATTRIBUTE_NAMES.filter((_, place) => given[place]);
}

/** JCL always gives a length, so one that the unit implies anyway must make no difference. */
function withoutImpliedLength({ type, space, lrecl, blksize }: Shape): Space {
  const { length, ...rest } = space;
  const isImplied =
    space.unit === 'REC' && NON_VSAM.includes(type) && length === (lrecl || blksize);
  return isImplied ? rest : space;
}

function completeGenerationDefaults(written: DatasetAttributes, name: string): DatasetAttributes {
  const { type, ...completed } = completeAttributes({ ...written, type: 'PS' }, name);
  return completed;
}

function unstoredDefault(attribute: AttributeName, name: string): unknown {
  if (attribute === 'dataName') return defaultComponentName(name, 'DATA');
  if (attribute === 'indexName') return defaultComponentName(name, 'INDEX');
  return (UNSTORED_DEFAULTS as DatasetAttributes)[attribute];
}
