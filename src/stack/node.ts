import { type Diagnostic, diagnose, type Place, type Problem } from '../model/diagnostic';
import type { AttributePath } from '../model/value';
import type { TextFile } from './user-file';

interface Located {
  readonly file: TextFile;
  readonly offset: number;
}

/** Every scalar is text here. The schema decides its type, so `0010` and `1E10` stay as written. */
export interface Scalar extends Located {
  readonly type: 'scalar';
  readonly text: string;
  /** `empty` where nothing was written, `null` where `null` or `~` was. */
  readonly absent?: 'empty' | 'null';
  /** It is a literal block, whose lines are the file's lines. */
  readonly block?: boolean;
  /** YAML joined its lines, or took more blanks from their starts than layout explains. */
  readonly reshaped?: 'joined' | 'unindented';
  /** What was meant cannot be told, as with an undefined variable. That has been reported. */
  readonly unreadable?: boolean;
}

export interface List extends Located {
  readonly type: 'list';
  readonly items: readonly Node[];
}

export interface Field {
  readonly key: Scalar;
  readonly value: Node;
}

export interface Mapping extends Located {
  readonly type: 'mapping';
  readonly fields: readonly Field[];
  /** It is known to hold no variable, at any depth. */
  readonly literal?: boolean;
}

/** A piece of a YAML or JSON document that knows where it was written. */
export type Node = Scalar | List | Mapping;

/** The most fields that are quicker to search than to index. */
const FEW_FIELDS = 12;

/** The fields of a mapping as it is put together, each key once. */
export class DistinctFields {
  private readonly fields: Field[] = [];
  private byKey: Map<string, Field> | undefined;

  /** Adds the field, or gives the earlier one that has its key. */
  add(field: Field): Field | undefined {
    const { fields, byKey } = this;
    const { text } = field.key;
    const earlier = byKey ? byKey.get(text) : fieldNamed(fields, text);
    if (earlier) return earlier;
    fields.push(field);
    if (byKey) byKey.set(text, field);
    else if (fields.length > FEW_FIELDS)
      this.byKey = new Map(fields.map((it) => [it.key.text, it]));
    return undefined;
  }

  all(): Field[] {
    return this.fields;
  }
}

function fieldNamed(fields: readonly Field[], text: string): Field | undefined {
  for (const field of fields) if (field.key.text === text) return field;
  return undefined;
}

export function placeOf({ file, offset }: Located): Place {
  return file.placeAt(offset);
}

export function diagnoseAt(node: Node, problem: Problem): Diagnostic {
  return diagnose(problem, undefined, placeOf(node));
}

export function isAbsent(node: Node): boolean {
  return node.type === 'scalar' && node.absent !== undefined;
}

export function isEmpty(node: Node): boolean {
  if (node.type === 'scalar') return isAbsent(node);
  return (node.type === 'list' ? node.items : node.fields).length === 0;
}

/** Whether `null` was spelled out, which in an override removes something. */
export function isRemoval(node: Node): boolean {
  return node.type === 'scalar' && node.absent === 'null';
}

export function hasKey({ key }: Field, name: string): boolean {
  return key.text.length === name.length && key.text.toLowerCase() === name.toLowerCase();
}

export function isUnreadable(node: Node): boolean {
  if (node.type === 'scalar') return node.unreadable === true;
  if (node.type === 'list') return node.items.some(isUnreadable);
  return node.fields.some(isUnreadableField);
}

export function isUnreadableField({ key, value }: Field): boolean {
  return isUnreadable(key) || isUnreadable(value);
}

/** The plain data of fields: text, lists, objects, and null for what is absent. */
export function plainFields(fields: readonly Field[]): Record<string, unknown> {
  // Assignment is far quicker, but would take this one key for the object's prototype.
  if (fieldNamed(fields, '__proto__')) {
    return Object.fromEntries(fields.map(({ key, value }) => [key.text, plain(value)]));
  }
  const data: Record<string, unknown> = {};
  for (const { key, value } of fields) data[key.text] = plain(value);
  return data;
}

function plain(node: Node): unknown {
  if (node.type === 'scalar') return node.absent ? null : node.text;
  return node.type === 'list' ? node.items.map(plain) : plainFields(node.fields);
}

/** The node to point at for a path as written: a scalar value itself, else its key, else the nearest key. */
export function nodeAt(field: Field, path: AttributePath, atKey = false): Node {
  let { key: label, value }: { key: Node; value: Node } = field;
  for (const step of path) {
    if (value.type === 'list') {
      const item = value.items[Number(step)];
      if (item === undefined) return label;
      [label, value] = [item, item];
    } else {
      const next = value.type === 'mapping' && fieldNamed(value.fields, String(step));
      if (!next) return label;
      ({ key: label, value } = next);
    }
  }
  return path.length > 0 && !atKey && value.type === 'scalar' && !value.absent ? value : label;
}

/** The fields of a mapping. Nothing written is no fields; anything else is reported. */
export function fieldsOf(node: Node, what: string, diagnostics: Diagnostic[]): readonly Field[] {
  if (node.type === 'mapping') return node.fields;
  if (!isAbsent(node) && !(node.type === 'scalar' && node.unreadable)) {
    diagnostics.push(
      diagnoseAt(node, {
        code: 'ST010',
        message: `${what} must be a mapping, but is ${node.type === 'list' ? 'a list' : 'a single value'}.`,
        remedy: 'Write it as lines of key: value, with a blank after each colon.',
      }),
    );
  }
  return [];
}

/** The scalars of a list, where a lone scalar is a list of one. Anything else is reported. */
export function scalarsOf(node: Node, what: string, diagnostics: Diagnostic[]): Scalar[] {
  if (isAbsent(node)) return [];
  return (node.type === 'list' ? node.items : [node]).filter((item): item is Scalar => {
    if (item.type === 'scalar' && !item.absent) return true;
    const message = `${what} must be a list of names.`;
    const remedy = 'Write [A, B]. A name that starts with # needs quotes, or YAML reads a comment.';
    diagnostics.push(diagnoseAt(item, { code: 'ST011', message, remedy }));
    return false;
  });
}
