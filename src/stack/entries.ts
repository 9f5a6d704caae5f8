import { attributeNamed, unknownKey } from '../kinds/schema/normalize';
import { suggest } from '../kinds/schema/suggest';
import { type Diagnostic, diagnose } from '../model/diagnostic';
import type { Section } from '../model/family';
import type { Kind } from '../model/kind';
import { resourceId } from '../model/resource';
import type { ContentFiles } from './content-files';
import {
  diagnoseAt,
  type Field,
  fieldsOf,
  hasKey,
  isAbsent,
  isEmpty,
  isRemoval,
  type Mapping,
  type Node,
  placeOf,
  type Scalar,
  scalarsOf,
} from './node';

/** One resource as the stack's layout gives it, before overrides. */
export interface Entry {
  readonly kind: Kind;
  readonly name: string;
  readonly id: string;
  readonly key: Scalar;
  /** Its own fields, without the sections that hold further entries. */
  readonly fields: readonly Field[];
  /** The mapping that has just these fields, if one does. It may take less memory than they. */
  readonly mapping?: Mapping;
  readonly parent?: Entry;
  /** Further entries are written inside it. */
  readonly holdsEntries: boolean;
  readonly section: Section;
  /** It was written as `null`, which in an override removes it. */
  readonly removal: boolean;
  /** One of the keys that name it is unreadable. */
  readonly unreadable: boolean;
}

/** Keys of an entry that are the reader's own and no attributes. */
export function readerKeys(kind: Kind): readonly string[] {
  return kind.holdsContent ? CONTENT_HOLDERS_KEYS : CUSTODY_KEYS;
}

const CUSTODY_KEYS = ['protect', 'adopt'];
const CONTENT_HOLDERS_KEYS = [...CUSTODY_KEYS, 'content', 'file', 'binary'];

/** Names one section of one entry, or of the stack. */
export function sectionKey({ section, parent }: Pick<Entry, 'section' | 'parent'>): string {
  return `${section.kind?.name ?? ''} ${parent?.id ?? ''}`;
}

interface Position {
  readonly section: Section;
  readonly parent?: Entry;
  /** The key that leads here: the section's own, or that of its last level so far. */
  readonly key: Scalar;
  /** The keys of the levels so far. */
  readonly names: readonly string[];
  readonly unreadable: boolean;
}

function startOf(section: Section, parent: Entry | undefined, key: Scalar): Position {
  const unreadable = parent?.unreadable === true || key.unreadable === true;
  return { section, parent, key, names: [], unreadable };
}

function deeper({ section, parent, names, unreadable }: Position, key: Scalar): Position {
  return {
    section,
    parent,
    key,
    names: names.length === 0 ? [key.text] : [...names, key.text],
    unreadable: unreadable || key.unreadable === true,
  };
}

/** Walks the sections of a stack, as its families lay them out, and hands on each entry. */
export class EntryReader {
  /** Sections that were written as a list, each as `sectionKey` names it. */
  readonly lists = new Set<string>();
  /** Keys above the level of an entry that were written as `null`. */
  readonly nulls: Scalar[] = [];

  constructor(
    private readonly files: ContentFiles,
    private readonly diagnostics: Diagnostic[],
    private readonly take: (entry: Entry) => void,
  ) {}

  /** Reads fields that must each be one of `sections`. `otherKeys` only improve suggestions. */
  readSections(
    fields: readonly Field[],
    sections: readonly Section[],
    otherKeys: readonly string[] = [],
    parent?: Entry,
  ): void {
    for (const field of fields) {
      const { key, value } = field;
      const section = sections.find((candidate) => ownsKey(candidate, field));
      if (section === undefined) {
        if (key.unreadable) continue;
        const known = [...sections.map((candidate) => candidate.key), ...otherKeys];
        const remedy = suggest(
          key.text,
          known,
          'Remove it; the stack format lists the known keys.',
        );
        const message = `Unknown key ${key.text}.`;
        this.diagnostics.push(diagnoseAt(key, { code: 'SC001', message, remedy }));
      } else if (hasKey(field, section.key)) this.readLevel(startOf(section, parent, key), value);
      else this.readFolders(startOf(section, parent, key), value);
    }
  }

  private readLevel(position: Position, node: Node): void {
    const { section, names } = position;
    const levelsLeft = section.levels.length - names.length;
    const what = position.key.text;
    if (isRemoval(node) && (levelsLeft > 0 || !section.kind)) {
      this.nulls.push(position.key);
    } else if (levelsLeft === 0) {
      this.readEntry(position, node);
    } else if (levelsLeft === 1 && isListOfKeys(section, node)) {
      if (!isAbsent(node)) this.lists.add(sectionKey(position));
      let previous: Scalar | undefined;
      for (const key of scalarsOf(node, what, this.diagnostics)) {
        const fields =
          section.previous && previous ? [impliedField(section.previous, previous)] : [];
        this.addEntry(deeper(position, key), fields);
        previous = key;
      }
    } else {
      for (const { key, value } of fieldsOf(node, what, this.diagnostics)) {
        this.readLevel(deeper(position, key), value);
      }
    }
  }

  private readFolders(position: Position, node: Node): void {
    for (const folder of scalarsOf(node, position.key.text, this.diagnostics)) {
      for (const { key, file } of this.files.list(folder)) {
        this.addEntry(deeper(position, key), [impliedField('file', file)]);
      }
    }
  }

  private readEntry(position: Position, node: Node): void {
    const { section, key, parent } = position;
    const { kind, sections = [], listShorthand } = section;
    const shorthand =
      section.shorthand ?? (kind?.holdsContent && !section.sections ? 'content' : undefined);
    let fields: readonly Field[];
    if (node.type === 'list' && listShorthand) fields = [impliedField(listShorthand, node)];
    else if (node.type === 'scalar' && !isAbsent(node) && shorthand)
      fields = [impliedField(shorthand, node)];
    else fields = fieldsOf(node, key.text, this.diagnostics);

    if (kind === undefined) {
      this.readSections(fields, sections, [], parent);
      return;
    }
    if (sections.length === 0) {
      this.addEntry(
        position,
        fields,
        false,
        isRemoval(node),
        node.type === 'mapping' ? node : undefined,
      );
      return;
    }
    const nested = fields.filter((field) => sections.some((inner) => ownsKey(inner, field)));
    const own = nested.length === 0 ? fields : fields.filter((field) => !nested.includes(field));
    const holdsEntries = nested.some(({ value }) => !isEmpty(value));
    const entry = this.addEntry(position, own, holdsEntries, isRemoval(node));
    this.readSections(nested, sections, [], entry);
  }

  private addEntry(
    { section, parent, key, names, unreadable }: Position,
    written: readonly Field[],
    holdsEntries = false,
    removal = false,
    mapping?: Mapping,
  ): Entry | undefined {
    const { kind } = section;
    if (kind === undefined) return undefined;
    const name = kind.normalizeName(section.name?.(parent?.name ?? '', names) ?? names.join('/'));
    const id = resourceId(kind.name, name);
    const fields = written.every((field) => isAttribute(field, kind))
      ? written
      : written.filter((field) => this.isKnown(field, section, kind, id));
    const entry = {
      kind,
      name,
      id,
      key,
      fields,
      mapping,
      parent,
      holdsEntries,
      section,
      removal,
      unreadable,
    };
    this.take(entry);
    return entry;
  }

  /** Unknown keys are reported here, where a misspelt section can be suggested too. */
  private isKnown(field: Field, section: Section, kind: Kind, id: string): boolean {
    const { key } = field;
    if (key.unreadable || isAttribute(field, kind)) return true;
    if (readerKeys(kind).some((name) => hasKey(field, name))) return true;
    const sectionKeys = (section.sections ?? []).flatMap((inner) =>
      [inner.key, inner.folderKey ?? []].flat(),
    );
    const problem = unknownKey(kind.schema, key.text, [], [...sectionKeys, ...readerKeys(kind)]);
    this.diagnostics.push(diagnose(problem, id, placeOf(key)));
    return false;
  }
}

function isAttribute({ key }: Field, kind: Kind): boolean {
  return attributeNamed(kind.schema, key.text) !== undefined;
}

function ownsKey({ key, folderKey }: Section, field: Field): boolean {
  return hasKey(field, key) || (folderKey !== undefined && hasKey(field, folderKey));
}

function isListOfKeys(section: Section, node: Node): boolean {
  return section.previous !== undefined || (section.listable === true && node.type !== 'mapping');
}

/** The field that a shorthand stands for. */
function impliedField(name: string, value: Node): Field {
  return { key: { type: 'scalar', file: value.file, offset: value.offset, text: name }, value };
}
