import { attributeNamed } from '../kinds/schema/normalize';
import type { Diagnostic } from '../model/diagnostic';
import { type Entry, type EntryReader, sectionKey } from './entries';
import { diagnoseAt, type Field, hasKey, isRemoval, type Scalar } from './node';
import { keyRepeated } from './yaml';

/**
 * Lays an environment's entries over the stack's. Mappings merge key by key, anything else is
 * replaced whole, `null` removes, and an entry that the stack lacks is added.
 */
export function applyOverrides(
  entries: readonly Entry[],
  overrides: readonly Entry[],
  { lists, nulls }: Pick<EntryReader, 'lists' | 'nulls'>,
  diagnostics: Diagnostic[],
): readonly Entry[] {
  for (const key of nulls) {
    const message = `null removes one resource or attribute, and ${key.text} is neither.`;
    const remedy = 'Set each of its entries to null. To empty a list, write [].';
    diagnostics.push(diagnoseAt(key, { code: 'ST023', message, remedy }));
  }
  if (overrides.length + lists.size === 0) return entries;
  const byId = new Map<string, Entry>();
  for (const override of overrides) {
    const earlier = byId.get(override.id);
    if (earlier && !onlyHoldsEntries(earlier)) {
      if (!onlyHoldsEntries(override))
        diagnostics.push(diagnoseAt(override.key, keyRepeated(earlier.key)));
    } else byId.set(override.id, override);
  }
  const isRemoved = (entry: Entry | undefined): boolean =>
    entry !== undefined && (byId.get(entry.id)?.removal === true || isRemoved(entry.parent));
  // A list has no keys to merge by, so an override gives the whole of it.
  const isRelisted = (entry: Entry): boolean => lists.has(sectionKey(entry));

  const kept = entries.filter((entry) => !isRemoved(entry) && !isRelisted(entry));
  // Where a parent is named in several files, the override goes to the one with its attributes.
  const targets = new Map<string, Entry>();
  for (const entry of kept) {
    if (byId.has(entry.id) && (!targets.has(entry.id) || !onlyHoldsEntries(entry)))
      targets.set(entry.id, entry);
  }
  const result = kept.map((entry) => {
    const override = targets.get(entry.id) === entry && byId.get(entry.id);
    return override
      ? { ...entry, fields: mergeAttributes(entry, override, diagnostics), mapping: undefined }
      : entry;
  });
  const declared = new Set(entries.map(({ id }) => id));
  for (const override of byId.values()) {
    if (override.removal && !declared.has(override.id)) {
      diagnostics.push(nothingToRemove(override.key, override.id));
    } else if (!override.removal && !targets.has(override.id)) result.push(override);
  }
  return result;
}

/** Whether an entry was written only as the way to the entries inside it. */
export function onlyHoldsEntries({ fields, holdsEntries }: Entry): boolean {
  return fields.length === 0 && holdsEntries;
}

function nothingToRemove(key: Scalar, what: string): Diagnostic {
  const message = `The override removes ${what}, which the stack does not declare.`;
  const remedy = 'Correct the name, or delete the override.';
  return diagnoseAt(key, { code: 'ST023', message, remedy });
}

function mergeAttributes(
  { kind, fields }: Entry,
  override: Entry,
  diagnostics: Diagnostic[],
): Field[] {
  const identify = (key: string): string => {
    const name = (attributeNamed(kind.schema, key) ?? key).toLowerCase();
    return name === 'file' && kind.holdsContent ? 'content' : name;
  };
  const goesInline = override.fields.some((field) => hasKey(field, 'content'));
  const base = goesInline ? fields.filter((field) => !hasKey(field, 'binary')) : fields;
  return mergeFields(base, override.fields, identify, diagnostics);
}

/** A key that one side gives under two spellings stays there twice, to be reported as such. */
function mergeFields(
  base: readonly Field[],
  overrides: readonly Field[],
  identify: (key: string) => string,
  diagnostics: Diagnostic[],
): Field[] {
  const earlierValues = new Map(base.map(({ key, value }) => [identify(key.text), value]));
  const overridden = new Set(overrides.map(({ key }) => identify(key.text)));
  const merged = base.filter(({ key }) => !overridden.has(identify(key.text)));
  for (const { key, value } of overrides) {
    const earlier = earlierValues.get(identify(key.text));
    if (isRemoval(value)) {
      if (earlier === undefined) diagnostics.push(nothingToRemove(key, key.text));
    } else if (value.type === 'mapping') {
      const inner = earlier?.type === 'mapping' ? earlier.fields : [];
      const fields = mergeFields(inner, value.fields, (name) => name.toLowerCase(), diagnostics);
      merged.push({ key, value: { ...value, fields, literal: false } });
    } else merged.push({ key, value });
  }
  return merged;
}
