import path from 'node:path';
import { families } from '../kinds/registry';
import type { Declaration, StackSource } from '../model/declaration';
import { collecting, type Diagnostic, IronplanError, refusal } from '../model/diagnostic';
import { isSavedPlan } from '../plane/saved-plan';
import { ContentFiles } from './content-files';
import { declare } from './declare';
import { appliedName, defineStack, type Definition, HEADER_KEYS } from './definition';
import { type Entry, EntryReader } from './entries';
import { lookalikesInStack } from './lookalikes';
import { type Field, fieldsOf } from './node';
import { applyOverrides } from './overrides';
import { passedOver, stackFiles } from './stack-files';
import { TARGET_KEYS, TargetReader } from './targets';
import { TextFile } from './user-file';
import { Variables } from './variables';
import { parseDocuments } from './yaml';

/** Parses the stack at a path. If any file is not YAML, refuses with the errors of all of them. */
export function readDefinition(location: string): Definition {
  const paths = stackFiles(location);
  const unreadable: Diagnostic[] = [];
  const files = paths
    .flatMap((file) => collecting(unreadable, () => TextFile.read(file)) ?? [])
    .filter((file) => file.path === location || !isSavedPlan(file.text));
  const definition = parseDefinition(files, unreadable);
  if (definition !== undefined) {
    const warnings = paths.includes(location) ? [] : passedOver(location);
    return { ...definition, diagnostics: [...definition.diagnostics, ...warnings] };
  }
  throw refusal({
    code: 'ST001',
    message: `${location} holds no stack: no .yaml, .yml or .json file is directly in it.`,
    remedy: 'Name the folder that holds the files, or start one with ironplan init.',
  });
}

/** Gives nothing for no files. */
export function parseDefinition(
  files: readonly TextFile[],
  fatal: Diagnostic[] = [],
): Definition | undefined {
  const diagnostics: Diagnostic[] = [];
  const documents = files.flatMap(
    (file) => collecting(fatal, () => parseDocuments(file, diagnostics)) ?? [],
  );
  if (fatal.length > 0) throw new IronplanError([...fatal, ...diagnostics]);
  const firstFile = files[0]?.path;
  if (firstFile === undefined) return undefined;
  return defineStack(documents, { folder: path.dirname(firstFile), firstFile }, diagnostics);
}

const sections = families.flatMap((family) => family.sections);

/** The declarations of one environment. Its problems are in its diagnostics. */
export function instantiate(
  definition: Definition,
  environmentName: string | undefined,
): StackSource {
  const diagnostics = [...definition.diagnostics];
  const environment = definition.environments.get(environmentName ?? '');
  const variables = new Variables(
    new Map([...definition.vars, ...(environment?.vars ?? [])]),
    diagnostics,
  );
  const files = new ContentFiles(definition.folder, diagnostics);
  const targets = new TargetReader(diagnostics);

  const read = (
    written: readonly Field[],
    otherKeys: readonly string[],
    take: (entry: Entry) => void,
  ): EntryReader => {
    const fields = written.map(({ key, value }) => ({ key, value: variables.substitute(value) }));
    const reader = new EntryReader(files, diagnostics, take);
    reader.readSections(targets.take(fields), sections, [...otherKeys, ...TARGET_KEYS]);
    return reader;
  };
  const declarations: Declaration[] = [];
  const finish = (entry: Entry): number => declarations.push(declare(entry, files, diagnostics));
  // Entries that nothing can override need not be kept, which for a large stack saves much memory.
  if (!environment?.overrides.length) read(definition.body, HEADER_KEYS, finish);
  else {
    const [entries, overrides]: [Entry[], Entry[]] = [[], []];
    read(definition.body, HEADER_KEYS, (entry) => entries.push(entry));
    const written = environment.overrides.flatMap((it) => fieldsOf(it, 'overrides', diagnostics));
    const reader = read(written, [], (entry) => overrides.push(entry));
    applyOverrides(entries, overrides, reader, diagnostics).forEach(finish);
  }
  diagnostics.push(...lookalikesInStack(declarations));
  return {
    name: appliedName(definition.name, environmentName),
    declarations,
    release: targets.release,
    assumes: targets.assumes,
    diagnostics,
  };
}
