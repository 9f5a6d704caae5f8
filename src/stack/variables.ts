import { suggest } from '../kinds/schema/suggest';
import type { Diagnostic, Problem } from '../model/diagnostic';
import { diagnoseAt, DistinctFields, type Node, type Scalar } from './node';
import { keyRepeated } from './yaml';

const MAX_NESTING = 32;
const MAX_VALUE_LENGTH = 1_000_000;
/** For all the values together, as a long variable may be used any number of times. */
const MAX_ADDED = 250_000_000;

/** `$${` is a literal `${`. Any other `$` is itself, because `$` is legal in names. */
const VARIABLE = /(\$)\$\{|\$\{([^{}\n]*)(\}?)/g;

/** The variables of one environment. Each problem is reported where the variable is used. */
export class Variables {
  private readonly resolved = new Map<string, Scalar>();
  private readonly resolving: string[] = [];
  private added = 0;

  constructor(
    private readonly definitions: ReadonlyMap<string, Scalar>,
    private readonly diagnostics: Diagnostic[],
  ) {}

  /** The node with variables replaced in its keys and values. Parts without any are shared. */
  substitute(node: Node): Node {
    if (!mentionsVariable(node)) return node;
    if (node.type === 'scalar') return this.scalar(node);
    const { file, offset } = node;
    if (node.type === 'list') {
      return { type: 'list', file, offset, items: node.items.map((it) => this.substitute(it)) };
    }
    const fields = new DistinctFields();
    for (const field of node.fields) {
      const key = this.scalar(field.key);
      const earlier = fields.add({ key, value: this.substitute(field.value) });
      if (earlier) this.diagnostics.push(diagnoseAt(key, keyRepeated(earlier.key)));
    }
    return { type: 'mapping', file, offset, fields: fields.all() };
  }

  private scalar(node: Scalar): Scalar {
    if (!node.text.includes('${')) return node;
    if (this.added > MAX_ADDED) return { ...node, unreadable: true };
    let text = '';
    let copied = 0;
    let unreadable = node.unreadable === true;
    let source = node.offset - 1;
    for (const { 0: written, 1: escape, 2: name = '', 3: close, index } of node.text.matchAll(
      VARIABLE,
    )) {
      source = Math.max(node.offset, node.file.text.indexOf('${', source + 1));
      const value = escape ? { text: '${' } : this.value(name, close === '}');
      if ('code' in value) this.diagnostics.push(diagnoseAt({ ...node, offset: source }, value));
      const failed = 'code' in value || value.unreadable === true;
      unreadable ||= failed;
      text += node.text.slice(copied, index) + (failed ? written : value.text);
      copied = index + written.length;
      if (text.length - copied > MAX_VALUE_LENGTH) {
        this.diagnostics.push(diagnoseAt({ ...node, offset: source }, TOO_LARGE));
        return { ...node, unreadable: true };
      }
    }
    const wasWithin = this.added <= MAX_ADDED;
    this.added += Math.max(0, text.length - copied);
    if (wasWithin && this.added > MAX_ADDED) {
      this.diagnostics.push(diagnoseAt(node, TOO_MUCH));
      return { ...node, unreadable: true };
    }
    return { ...node, text: text + node.text.slice(copied), unreadable };
  }

  private value(name: string, closed: boolean): Pick<Scalar, 'text' | 'unreadable'> | Problem {
    const definition = closed ? this.definitions.get(name) : undefined;
    if (definition === undefined) return this.undefinedVariable(name, closed);
    if (this.resolving.includes(name)) {
      const cycle = [...this.resolving.slice(this.resolving.indexOf(name)), name].join(' -> ');
      const message = `The variable ${name} is defined by itself: ${cycle}.`;
      return { code: 'ST013', message, remedy: 'Give one of them a plain value.' };
    }
    if (this.resolving.length >= MAX_NESTING) return TOO_LARGE;
    let value = this.resolved.get(name);
    if (value === undefined) {
      this.resolving.push(name);
      value = this.scalar(definition);
      this.resolving.pop();
      this.resolved.set(name, value);
    }
    return value;
  }

  private undefinedVariable(name: string, closed: boolean): Problem {
    const literal = 'For the text ${ itself, write $${.';
    if (!closed) {
      return {
        code: 'ST012',
        message: 'A ${ has no closing brace.',
        remedy: `Close it. ${literal}`,
      };
    }
    const known = suggest(name, [...this.definitions.keys()], '');
    return {
      code: 'ST012',
      message: `The variable ${name} is not defined.`,
      remedy: `${known} Define it under vars. ${literal}`.trimStart(),
    };
  }
}

function mentionsVariable(node: Node): boolean {
  if (node.type === 'scalar') return node.text.includes('${');
  if (node.type === 'list') return node.items.some(mentionsVariable);
  if (node.literal) return false;
  return node.fields.some(({ key, value }) => mentionsVariable(key) || mentionsVariable(value));
}

const TOO_LARGE: Problem = {
  code: 'ST014',
  message: `Variables nest deeper than ${MAX_NESTING} levels, or add more than ${MAX_VALUE_LENGTH} characters.`,
  remedy: 'Simplify the variables, and keep long content in a file.',
};

const TOO_MUCH: Problem = {
  ...TOO_LARGE,
  message: `Variables add more than ${MAX_ADDED} characters to the stack.`,
};
