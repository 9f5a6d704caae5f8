import { isError, type Problem } from '../../model/diagnostic';
import { type Generated, generatorKey } from '../../model/kind';
import { nameOfId } from '../../model/resource';
import { sameValue } from '../../model/value';
import type { View } from '../../model/view';
import { datasetKind } from '../datasets/dataset';
import { checkDatasetName } from '../datasets/names';
import { defineKind, type TypedKind } from '../define-kind';
import { declareLibrary } from '../libraries/allocation';
import type { HierarchyAttributes } from './attributes.generated';
import { checkBinds, subsystemsOf } from './binds';
import { checkCicsStages, regionsOf } from './cics-stage';
import { levelsOf } from './baseline';
import { librariesOf, type Library, libraryName } from './libraries';
import { checkNames } from './naming';
import { adviseOnOverrides, checkOverrides } from './overrides';
import { checkProtection, identitiesOf, protectionOf } from './protection';
import { normalizeHierarchy } from './spelling';
import { checkStages, type Hierarchy } from './stages';
import { checkType, siteWideTypesOf } from './types';

export const hierarchyKind: TypedKind<HierarchyAttributes> = defineKind<HierarchyAttributes>({
  name: 'hierarchy',
  schemaPath: 'promotion/hierarchy',
  checkName: checkDatasetName,
  complete: normalizeHierarchy,
  references: (hierarchy) => [
    ...siteWideTypesOf(hierarchy),
    ...identitiesOf(hierarchy),
    ...subsystemsOf(hierarchy),
    ...regionsOf(hierarchy.attributes.stages),
  ],
  keySpaces: ['generator'],
  keys: libraryKeys,
  check: checkHierarchy,
  generate(hierarchy, view) {
    // A mistake is reported once, at the hierarchy, and not again for each of its libraries.
    if (checkHierarchy(hierarchy, view).some(isError)) return [];
    return librariesOf(hierarchy, view).flatMap((library) => [
      ...withLevels(hierarchy, library).flatMap((each) => allocate(hierarchy, each, view)),
      ...protectionOf(hierarchy, library, view),
    ]);
  },
  satellites: (hierarchy, view) =>
    librariesOf(hierarchy, view)
      .flatMap((library) => withLevels(hierarchy, library))
      .filter(({ settings }) => settings.deferAllocation)
      .map(({ id }) => id),
});

function withLevels(hierarchy: Hierarchy, library: Library): Library[] {
  return [library, ...levelsOf(hierarchy, library)];
}

/** Each name that a library may have. Which of its two it has can depend on a site-wide type. */
function libraryKeys(hierarchy: Hierarchy): string[] {
  const { stages, libraryTypes } = hierarchy.attributes;
  const names = Object.keys(stages).flatMap((stage) =>
    Object.keys(libraryTypes).flatMap((type) => [
      libraryName(hierarchy, stage, type),
      libraryName(hierarchy, stage, type, 'pathPattern'),
    ]),
  );
  return [...new Set(names)].map(generatorKey);
}

function checkHierarchy(hierarchy: Hierarchy, view: View): Problem[] {
  const { stages, libraryTypes } = hierarchy.attributes;
  const byType = new Map(
    Object.keys(libraryTypes).map((type) => [type, checkType(hierarchy, type, view)]),
  );
  const libraries = librariesOf(hierarchy, view);
  const ofSoundTypes = libraries.filter(({ type }) => !byType.get(type)?.some(isError));
  const overrides = checkOverrides(hierarchy, ofSoundTypes, view);
  const formats = [...[...byType.values()].flat(), ...overrides];
  return [
    ...checkStages(stages),
    ...checkCicsStages(stages),
    ...formats,
    ...(formats.some(isError) ? [] : adviseOnOverrides(hierarchy, libraries)),
    ...checkNames(hierarchy, libraries, claimantsBesides(hierarchy, view)),
    ...checkProtection(hierarchy, libraries),
    ...checkBinds(hierarchy, libraries),
  ];
}

/** Finds the other hierarchy that has a library. Each one's libraries are worked out once. */
function claimantsBesides(hierarchy: Hierarchy, view: View): (id: string) => string | undefined {
  const idsByHierarchy = new Map<string, Set<string>>();
  return (id) => {
    for (const found of view.find(generatorKey(nameOfId(id)))) {
      if (found.id === hierarchy.id) continue;
      const other = hierarchyKind.typed(found);
      const ids =
        idsByHierarchy.get(other.id) ??
        new Set(librariesOf(other, view).map((library) => library.id));
      idsByHierarchy.set(other.id, ids);
      if (ids.has(id)) return other.name;
    }
    return undefined;
  };
}

/**
 * A deferred library is allocated for as long as it has members or the stack names it, so it is
 * never protected: it has to be free to go when it is empty. One that a promotion allocated has no
 * owner, and the stack takes it over only to give it other attributes.
 */
function allocate(
  hierarchy: Hierarchy,
  { id, name, type, settings }: Library,
  view: View,
): Generated[] {
  const declared = declareLibrary(name, settings);
  if (settings.deferAllocation && !needsDeclaring(id, declared, view)) return [];
  const protect = hierarchy.protect && !settings.deferAllocation;
  return [{ ...declared, protect, at: ['libraryTypes', type] }];
}

function needsDeclaring(id: string, { kind, name, attributes }: Generated, view: View): boolean {
  const found = view.get(id);
  if (found === undefined) return view.children(id).length > 0;
  if (found.owner !== null) return true;
  return (
    kind === datasetKind.name &&
    !sameValue(datasetKind.normalize(name, attributes).attributes, found.attributes)
  );
}
