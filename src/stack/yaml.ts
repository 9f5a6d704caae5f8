import {
  type AliasEvent,
  type Event,
  EVENT_ID,
  getScalarValue,
  SCALAR_STYLE,
  type ScalarEvent,
} from 'js-yaml';
import { type Diagnostic, diagnose, IronplanError, type Problem } from '../model/diagnostic';
import {
  diagnoseAt,
  DistinctFields,
  type Field,
  type Mapping,
  type Node,
  placeOf,
  type Scalar,
} from './node';
import { Packer } from './packed-mapping';
import type { TextFile } from './user-file';
import { Vocabulary } from './vocabulary';
import { AliasExpansion } from './yaml-aliases';
import {
  hasTightComments,
  hasTypography,
  reshaping,
  swallowedByComments,
  typographyProblem,
} from './yaml-misreads';
import { CannotPart, eventsInParts } from './yaml-parts';
import { needsQuotes, parseOrExplain, quotable } from './yaml-traps';

const DASH = /-(?<=^ *-)/gm;

/** The documents of a YAML or JSON file. Throws on a syntax error; adds lesser findings. */
export function parseDocuments(file: TextFile, diagnostics: Diagnostic[]): Node[] {
  const inParts = hasTightComments(file.text) ? undefined : parseInParts(file, diagnostics);
  if (inParts) return inParts;
  const events = parseOrExplain(file);
  for (const found of swallowedByComments(file, events)) diagnostics.push(found);
  return new TreeBuilder(file, [events].values(), diagnostics).documents();
}

function parseInParts(file: TextFile, diagnostics: Diagnostic[]): Node[] | undefined {
  const before = diagnostics.length;
  try {
    return new TreeBuilder(file, eventsInParts(file.text), diagnostics).documents();
  } catch (error) {
    if (!(error instanceof CannotPart)) throw error;
    diagnostics.length = before;
    return undefined;
  }
}

class TreeBuilder {
  private events: readonly Event[] = [];
  private next = 0;
  /** Where the last thing that was written ends: the place of a value that was left out. */
  private offset = 0;
  private readonly anchors = new Map<string, Node>();
  private readonly expansion = new AliasExpansion();
  private aliasNames: ReadonlySet<string> | undefined;
  private readonly packer = new Packer();
  private readonly vocabulary: Vocabulary;
  private readonly hasTypography: boolean;
  /** How many scalars and aliases so far may have held a variable. */
  private variables = 0;

  constructor(
    private readonly file: TextFile,
    private readonly parts: Iterator<readonly Event[], void>,
    private readonly diagnostics: Diagnostic[],
  ) {
    this.vocabulary = new Vocabulary(file.text);
    this.hasTypography = hasTypography(file.text);
  }

  documents(): Node[] {
    const documents: Node[] = [];
    while (this.take()?.type === EVENT_ID.DOCUMENT) documents.push(...this.children());
    return documents;
  }

  private take(): Event | undefined {
    while (this.next === this.events.length) {
      const part = this.parts.next();
      if (part.done) return undefined;
      [this.events, this.next] = [part.value, 0];
    }
    return this.events[this.next++];
  }

  /** The nodes up to the end of the open collection or document. */
  private children(): Node[] {
    const children: Node[] = [];
    for (let node = this.node(); node !== undefined; node = this.node()) children.push(node);
    return children;
  }

  private node(): Node | undefined {
    const event = this.take();
    if (!event || event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) return undefined;
    if (event.type === EVENT_ID.ALIAS) return this.alias(event);
    const { file } = this;
    let node: Node;
    if (event.type === EVENT_ID.SCALAR) node = this.scalar(event);
    else if (event.type === EVENT_ID.SEQUENCE) {
      node = { type: 'list', file, offset: event.start, items: this.items(event.start) };
    } else node = this.mapping(event.start);
    if (event.tagStart >= 0) this.checkTag(event.tagStart, event.tagEnd);
    if (event.anchorStart >= 0) {
      const name = file.text.slice(event.anchorStart, event.anchorEnd);
      // With no alias to it, this is text such as &SYSUID or a key such as &RACLNDE.
      if ((node.type === 'scalar' || name.endsWith(':')) && !this.hasAlias(name)) {
        return this.misread(event.anchorStart - 1, `&${name.replace(/:$/, '')}`);
      }
      this.anchors.set(name, node);
    }
    return node;
  }

  private hasAlias(name: string): boolean {
    this.aliasNames ??= new Set(
      parseOrExplain(this.file)
        .filter((event) => event.type === EVENT_ID.ALIAS)
        .map(({ anchorStart, anchorEnd }) => this.file.text.slice(anchorStart, anchorEnd)),
    );
    return this.aliasNames.has(name);
  }

  /** Reports text that needed quotes, and stands in for it. */
  private misread(offset: number, text: string): Scalar {
    this.report(offset, needsQuotes(quotable(this.file, offset, text)));
    this.variables++;
    return { type: 'scalar', file: this.file, offset, text, unreadable: true };
  }

  /** The items of a list. One that was left out has the place of its dash. */
  private items(start: number): Node[] {
    this.offset = start;
    const items: Node[] = [];
    for (let item = this.node(); item !== undefined; item = this.node()) {
      if (item.type === 'scalar' && item.absent === 'empty') {
        DASH.lastIndex = this.offset;
        const offset = DASH.exec(this.file.text)?.index ?? item.offset;
        this.offset = offset + 1;
        items.push({ ...item, offset });
      } else items.push(item);
    }
    return items;
  }

  private scalar(event: ScalarEvent): Scalar {
    const { file } = this;
    const { valueStart, valueEnd, style, fast: isVerbatim } = event;
    const text =
      isVerbatim && valueStart >= 0
        ? this.vocabulary.slice(valueStart, valueEnd)
        : getScalarValue(file.text, event);
    if (text.includes('${')) this.variables++;
    const quoted = style === SCALAR_STYLE.SINGLE_QUOTED || style === SCALAR_STYLE.DOUBLE_QUOTED;
    const offset = valueStart < 0 ? this.offset : valueStart - Number(quoted);
    this.offset = Math.max(this.offset, valueEnd);
    const reshaped = reshaping(file.text, event, text);
    const plain: Scalar = { type: 'scalar', file, offset, text };
    const scalar = reshaped ? { ...plain, reshaped } : plain;
    if (style === SCALAR_STYLE.LITERAL_BLOCK) return { ...scalar, block: true };
    if (style !== SCALAR_STYLE.PLAIN || event.tagStart >= 0) return scalar;
    const problem = this.hasTypography && typographyProblem(text);
    if (problem) {
      this.report(offset, problem);
      return { ...scalar, unreadable: true };
    }
    if (text === '') return { ...scalar, absent: 'empty' };
    return text === 'null' || text === '~' ? { ...scalar, absent: 'null' } : scalar;
  }

  private alias({ anchorStart, anchorEnd }: AliasEvent): Node {
    const { file } = this;
    const name = file.text.slice(anchorStart, anchorEnd);
    const offset = anchorStart - 1;
    const anchor = this.anchors.get(name);
    this.offset = anchorEnd;
    if (anchor === undefined) return this.misread(offset, `*${name}`);
    const excess = this.expansion.add(anchor);
    if (excess) throw new IronplanError([diagnose(excess, undefined, file.placeAt(offset))]);
    this.variables++;
    return anchor;
  }

  private mapping(offset: number): Mapping {
    const { file, variables } = this;
    const fields = this.fields();
    const mapping: Mapping = {
      type: 'mapping',
      file,
      offset,
      fields,
      literal: this.variables === variables,
    };
    return this.packer.pack(mapping);
  }

  private fields(): Field[] {
    const fields = new DistinctFields();
    const merged: Node[] = [];
    for (let key = this.node(); key !== undefined; key = this.node()) {
      const value = this.node();
      if (value === undefined) break;
      if (key.type !== 'scalar') this.diagnostics.push(diagnoseAt(key, KEY_NOT_TEXT));
      else if (isMergeKey(key)) merged.push(...(value.type === 'list' ? value.items : [value]));
      else {
        const earlier = fields.add({ key, value });
        if (earlier) this.diagnostics.push(diagnoseAt(key, keyRepeated(earlier.key)));
      }
    }
    for (const source of merged) {
      if (source.type !== 'mapping') this.diagnostics.push(diagnoseAt(source, MERGE_NOT_MAPPING));
      else for (const field of source.fields) fields.add(field);
    }
    return fields.all();
  }

  private checkTag(start: number, end: number): void {
    const tag = this.file.text.slice(start, end);
    if (tag === '!!str') return;
    const message = `YAML reads ${quotable(this.file, start, tag)} as a tag, and stacks use none.`;
    this.report(start, {
      code: 'ST009',
      message,
      remedy: 'Remove it, or put the value in quotes.',
    });
  }

  private report(offset: number, problem: Problem): void {
    this.diagnostics.push(diagnose(problem, undefined, this.file.placeAt(offset)));
  }
}

/** In quotes, `<<` is a name like any other. */
function isMergeKey({ text, file, offset }: Scalar): boolean {
  return text === '<<' && file.text[offset] === '<';
}

export function keyRepeated(first: Scalar): Problem {
  const { file, line, column } = placeOf(first);
  return {
    code: 'ST020',
    message: `${first.text} is declared twice: here, and first at ${file}:${line}:${column}.`,
    remedy: 'Keep one, or join the two.',
  };
}

const KEY_NOT_TEXT: Problem = {
  code: 'ST010',
  message: 'A key must be text, not a list or a mapping.',
  remedy: 'Put the key in quotes. Variables are written ${name}.',
};

const MERGE_NOT_MAPPING: Problem = {
  code: 'ST010',
  message: 'Only mappings can be merged with <<.',
  remedy: 'Give it the alias of a mapping, or a list of such aliases.',
};
