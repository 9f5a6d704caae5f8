// As objects, a field takes 160 bytes, and the tree of a large stack is then a quarter of all that
// planning it keeps. Most mappings are read once, so they are kept packed and unpacked for that.
import type { Field, Mapping, Node, Scalar } from './node';
import type { TextFile } from './user-file';

/** For each key and each value, its offset and its text, or the node if there is more to it. */
type Packing = (number | string | Node)[];

function contentOf(node: Node): string | Node {
  if (node.type !== 'scalar') return node;
  const isBare = !(node.absent ?? node.block ?? node.reshaped ?? node.unreadable);
  return isBare ? node.text : node;
}

/** A mapping whose nodes are all of its own file. Each reading of `fields` makes them anew. */
class PackedMapping implements Mapping {
  readonly type = 'mapping';
  readonly file: TextFile;
  readonly offset: number;
  readonly literal: boolean | undefined;
  private readonly start: number;
  private readonly end: number;

  constructor(
    { file, offset, literal, fields }: Mapping,
    private readonly packing: Packing,
  ) {
    this.file = file;
    this.offset = offset;
    this.literal = literal;
    this.start = packing.length;
    for (const { key, value } of fields)
      packing.push(key.offset, contentOf(key), value.offset, contentOf(value));
    this.end = packing.length;
  }

  get fields(): Field[] {
    const fields: Field[] = [];
    for (let at = this.start; at < this.end; at += 4)
      fields.push({ key: this.nodeAt(at) as Scalar, value: this.nodeAt(at + 2) });
    return fields;
  }

  private nodeAt(at: number): Node {
    const { file, packing } = this;
    const text = packing[at + 1] as string | Node;
    if (typeof text !== 'string') return text;
    return { type: 'scalar', file, offset: packing[at] as number, text };
  }
}

/** A larger mapping is a section, which is read several times. */
const MOST_FIELDS = 12;

/** A list for each mapping would double its size, and one for all would be copied as it grows. */
const PACKING_LENGTH = 2000;

export class Packer {
  private packing: Packing = [];

  pack(mapping: Mapping): Mapping {
    if (mapping.fields.length > MOST_FIELDS) return mapping;
    if (this.packing.length > PACKING_LENGTH) this.packing = [];
    return new PackedMapping(mapping, this.packing);
  }
}
