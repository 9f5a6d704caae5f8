import { readBoolean } from '../kinds/schema/normalize';
import { writtenPath } from '../kinds/schema/written-path';
import type { Declaration, Source, WrittenContent } from '../model/declaration';
import { type Diagnostic, diagnose, type Place, type Problem } from '../model/diagnostic';
import type { Kind } from '../model/kind';
import type { AttributePath } from '../model/value';
import type { ContentFiles } from './content-files';
import { type Entry, readerKeys } from './entries';
import {
  type Field,
  hasKey,
  isUnreadable,
  isUnreadableField,
  type Mapping,
  type Node,
  nodeAt,
  placeOf,
  plainFields,
  type Scalar,
} from './node';
import { onlyHoldsEntries } from './overrides';

const RESHAPED: Readonly<Record<NonNullable<Scalar['reshaped']>, Problem>> = {
  joined: {
    code: 'ST025',
    severity: 'warning',
    message: 'YAML joins the lines of this content into one record.',
    remedy: 'To keep a record for each line, write | after the colon and the lines beneath it.',
  },
  unindented: {
    code: 'ST025',
    severity: 'warning',
    message: 'YAML drops all the blanks that start these lines, so the text moves to column 1.',
    remedy: 'To keep its columns, write |2 in place of |. Otherwise indent it by 2 or 4.',
  },
};

/** The declaration that an entry makes, with its content read. */
export function declare(entry: Entry, files: ContentFiles, diagnostics: Diagnostic[]): Declaration {
  const { kind, name, key, fields } = entry;
  const own = readerKeys(kind);
  const isAttribute = (field: Field): boolean => !own.some((known) => hasKey(field, known));
  const isPlain = fields.every(isAttribute);
  const attributes = plainFields(isPlain ? fields : fields.filter(isAttribute));
  const {
    protect = false,
    adopt = false,
    content,
  } = isPlain ? {} : readOwnKeys(entry, files, diagnostics);
  return {
    kind: kind.name,
    name,
    attributes,
    protect,
    adopt,
    content,
    implicit: onlyHoldsEntries(entry),
    unreadable: entry.unreadable || fields.some(isUnreadableField),
    source: new EntrySource(
      kind,
      key,
      entry.mapping ?? { type: 'mapping', file: key.file, offset: key.offset, fields },
      attributes,
    ),
  };
}

class EntrySource implements Source {
  constructor(
    private readonly kind: Kind,
    private readonly key: Scalar,
    private readonly value: Mapping,
    private readonly written: Declaration['attributes'],
  ) {}

  locate(path: AttributePath = [], atKey?: boolean): Place {
    const { kind, key, value, written } = this;
    return placeOf(nodeAt({ key, value }, writtenPath(kind.schema, written, path), atKey));
  }
}

/** What the keys that are the reader's own say. */
function readOwnKeys(
  { kind, id, key, fields }: Entry,
  files: ContentFiles,
  diagnostics: Diagnostic[],
): Pick<Declaration, 'protect' | 'adopt' | 'content'> {
  const complain = (node: Node, message: string, remedy: string): void => {
    diagnostics.push(diagnose({ code: 'ST016', message, remedy }, id, placeOf(node)));
  };
  const scalar = (wanted: string): Scalar | undefined => {
    if (!readerKeys(kind).includes(wanted)) return undefined;
    const [field, repeat] = fields.filter((candidate) => hasKey(candidate, wanted));
    if (repeat) complain(repeat.key, `${wanted} is given twice.`, 'Keep one of them.');
    if (field === undefined || isUnreadable(field.value)) return undefined;
    if (field.value.type === 'scalar' && !field.value.absent) return field.value;
    complain(
      field.key,
      `${wanted} must be a single value.`,
      'Give it one, in quotes if it is empty.',
    );
    return undefined;
  };
  const flag = (wanted: string): boolean => {
    const node = scalar(wanted);
    const value = node && readBoolean(node.text);
    if (node && value === undefined) {
      complain(node, `${wanted} must be YES or NO, but is "${node.text}".`, 'Correct the value.');
    }
    return value === true;
  };

  const [text, file, binary] = [scalar('content'), scalar('file'), flag('binary')];
  if (text && file) complain(file, 'Both content and file are given.', 'Keep one of them.');
  if (text?.reshaped) diagnostics.push(diagnose(RESHAPED[text.reshaped], id, placeOf(text)));
  if (binary && !fields.some((field) => hasKey(field, 'file')))
    complain(key, 'binary applies only to a file.', 'Add file, or remove binary.');
  return {
    protect: flag('protect'),
    adopt: flag('adopt'),
    content: file ? files.read(file, binary) : text && inlineContent(text),
  };
}

function inlineContent(node: Scalar): WrittenContent {
  return {
    text: node.text,
    locateLine(line) {
      const start = placeOf(node);
      return node.block ? { ...start, line: start.line + line - 1 } : start;
    },
  };
}
