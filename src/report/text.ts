import { kindNamed } from '../kinds/registry';
import type { Action } from '../model/change';
import type { Diagnostic } from '../model/diagnostic';
import { nameOfId } from '../model/resource';
import type { Value } from '../model/value';
import type { Difference } from '../planner/differ';
import { foldAccounting } from './accounting';
import type { ChangeReport, PlanReport } from './describe';
import { lineDiff } from './line-diff';
import { riskCountLines, riskLines } from './risk-text';
import { counted, type Paint, type Tone } from './style';

/** An action as a reader sees it: some updates and creates deserve a word of their own. */
export type Verb = Action | 'release' | 'restore' | 'stand in';

const MARKS: Readonly<Record<Verb, readonly [sign: string, tone: Tone]>> = {
  create: ['+', 'green'],
  'stand in': ['+', 'cyan'],
  restore: ['+', 'green'],
  update: ['~', 'yellow'],
  replace: ['!', 'magenta'],
  adopt: ['<', 'cyan'],
  release: ['>', 'cyan'],
  delete: ['-', 'red'],
};

const DIFF_TONES: Readonly<Record<string, Tone>> = { '+': 'green', '-': 'red', '@': 'dim' };

const WIDEST_LINE = 80;
const MOST_NEW_LINES = 20;
const MOST_DIFF_LINES = 400;

export function verbOf({ action, owner, standIn, restored }: ChangeReport): Verb {
  if (standIn) return 'stand in';
  if (restored) return 'restore';
  return owner?.after === null ? 'release' : action;
}

function isValueList(value: Value): value is readonly Value[] {
  return Array.isArray(value);
}

/** A value as it could be written in a stack. */
function valueText(value: Value | undefined): string {
  if (value === undefined) return '(not set)';
  if (typeof value === 'boolean') return value ? 'YES' : 'NO';
  if (typeof value === 'string')
    return /^[^\s"',[\]{}]+$/.test(value) ? value : JSON.stringify(value);
  if (typeof value === 'number') return String(value);
  if (isValueList(value)) return `[${value.map(valueText).join(', ')}]`;
  let fields = '';
  for (const key in value) fields += `${fields && ', '}${key}: ${valueText(value[key])}`;
  return fields === '' ? '{}' : `{ ${fields} }`;
}

/** An attribute on one line, or if it is long and nested, each of its entries in the same way. */
export function attributeLines(name: string, value: Value | undefined, lead = ''): string[] {
  const line = `${name}: ${lead}${valueText(value)}`;
  if (line.length <= WIDEST_LINE || typeof value !== 'object') return [line];
  const lines = isValueList(value)
    ? value.flatMap((item, index) => attributeLines(`${name}[${index}]`, item, lead))
    : Object.entries(value).flatMap(([key, field]) =>
        attributeLines(`${name}.${key}`, field, lead),
      );
  return lines.length > 0 ? lines : [line];
}

function differenceLines({ attribute, before, after }: Difference, isNew: boolean): string[] {
  if (isNew) return attributeLines(attribute, after);
  if (before === undefined) return attributeLines(attribute, after, `${valueText(before)} -> `);
  const [was, becomes] = [`${attribute}: ${valueText(before)}`, `-> ${valueText(after)}`];
  if (was.length + becomes.length < WIDEST_LINE) return [`${was} ${becomes}`];
  const overflows = Math.max(was.length, becomes.length) > WIDEST_LINE;
  if (overflows && after !== undefined && isValueList(before) && isValueList(after)) {
    return [`${attribute}:`, ...itemDiff(before, after)];
  }
  // One above the other, two long values can be compared by eye.
  return [was, ' '.repeat(Math.max(0, attribute.length - 1)) + becomes];
}

/** The items that come and go in a long list, such as a table's columns, among their neighbours. */
function itemDiff(before: readonly Value[], after: readonly Value[]): string[] {
  const linesOf = (items: readonly Value[]): string =>
    items.map((item) => `${valueText(item)}\n`).join('');
  return lineDiff(linesOf(before), linesOf(after))
    .map((line) => (line.startsWith('@@') ? '  ...' : `  ${line.charAt(0)} ${line.slice(1)}`))
    .filter((line, index) => index > 0 || line !== '  ...');
}

/** `adopt` and `release` need no telling, since they say it themselves. */
function ownerLines({ action, owner, standIn }: ChangeReport): string[] {
  if (standIn) return ['stand-in: it is assumed and missing, so it is created with no owner'];
  return action !== 'adopt' && owner?.after ? [`owner: (none) -> ${owner.after}`] : [];
}

function contentHeading({ action, kind, content }: ChangeReport): string[] {
  if (content === undefined) {
    const carries = action === 'replace' && kindNamed(kind).holdsContent;
    return carries ? ['content: carried over, unless this plan shows otherwise'] : [];
  }
  const size = (side: 'before' | 'after'): string => counted(content[side]?.records ?? 0, 'record');
  if (action === 'delete') return [`content: ${size('before')}`];
  return [`content: ${action === 'create' ? '' : `${size('before')} -> `}${size('after')}`];
}

/** What a change does, a line for each fact. None of it is yet safe to print. */
export interface Details {
  readonly reasons: readonly string[];
  readonly facts: readonly string[];
  /** The start of the content's diff, after which `hidden` more lines follow. */
  readonly diff: readonly string[];
  readonly hidden: number;
}

export function changeDetails(change: ChangeReport): Details {
  const { action, before, content, differences, replaceReasons } = change;
  const diff = action === 'delete' ? [] : (content?.diff ?? []);
  const most = action === 'create' ? MOST_NEW_LINES : MOST_DIFF_LINES;
  const facts: string[] = [];
  for (const found of differences)
    for (const line of differenceLines(found, before === null)) facts.push(line);
  for (const line of ownerLines(change)) facts.push(line);
  for (const line of contentHeading(change)) facts.push(line);
  return {
    reasons: replaceReasons.map((reason) => `replaced: ${reason}`),
    facts,
    diff: diff.length > most ? diff.slice(0, most) : diff,
    hidden: Math.max(0, diff.length - most),
  };
}

export function moreLines(count: number): string {
  return `... and ${counted(count, 'more line')}; --format json has them all`;
}

export function changeLines(change: ChangeReport, paint: Paint, heading?: string): string[] {
  const verb = verbOf(change);
  const [sign, tone] = MARKS[verb];
  const lines = [paint(`${sign} ${heading ?? `${verb} ${change.id}`}`, tone)];
  // Most of a large plan is creations with nothing to show but their attributes.
  if (verb === 'create' && change.hazards.length === 0 && !change.content) {
    for (const { attribute, after } of change.differences) {
      if (typeof after !== 'object')
        lines.push(`    ${paint(attribute)}: ${paint(valueText(after))}`);
      else for (const line of attributeLines(attribute, after)) lines.push(`    ${paint(line)}`);
    }
    return lines;
  }
  const { reasons, facts, diff, hidden } = changeDetails(change);
  const codes = change.hazards.length > 0 ? new Set(change.hazards.map(({ code }) => code)) : [];
  for (const code of codes) lines.push(`    ${paint(`hazard ${code}`, 'red')}`);
  for (const line of reasons) lines.push(`    ${paint(line, 'magenta')}`);
  for (const line of facts) lines.push(`    ${paint(line)}`);
  for (const line of diff) lines.push(`      ${paint(line, DIFF_TONES[line.charAt(0)])}`);
  if (hidden > 0) lines.push(`      ${paint(moreLines(hidden), 'dim')}`);
  return lines;
}

/** Such as `2 to create, 1 to delete`. */
export function summaryOf(changes: readonly ChangeReport[]): string {
  const counts = new Map(Object.keys(MARKS).map((verb) => [verb, 0]));
  for (const verb of changes.map(verbOf)) counts.set(verb, (counts.get(verb) ?? 0) + 1);
  const parts = [...counts]
    .filter(([, count]) => count > 0)
    .map(([verb, count]) => `${count} to ${verb}`);
  const hazards = changes.reduce((sum, change) => sum + change.hazards.length, 0);
  return parts.join(', ') + (hazards > 0 ? `; ${counted(hazards, 'hazard')}` : '');
}

/** A plan for a terminal: its risks, its changes, and a summary of both. It may be very long. */
export function* planLines(report: PlanReport, paint: Paint): Iterable<string> {
  const { stack, digest, changes } = report;
  const subject = stack ?? 'the system';
  if (changes.length === 0) {
    yield paint(`No changes. ${subject} is up to date.`);
    return;
  }
  const risks = riskLines(report, paint);
  const { shown, folded } = foldAccounting(changes);
  if (risks.length > 0) yield* [...risks, paint('Changes', 'bold')];
  for (const change of shown) for (const line of changeLines(change, paint)) yield line;
  yield* [
    ...folded.map((line) => paint(line, 'dim')),
    '',
    paint(`Plan for ${subject}: ${summaryOf(changes)}.`, 'bold'),
    ...riskCountLines(report, paint),
    paint(`Digest: ${digest}`, 'dim'),
  ];
}

export function placeText({ file, line, column }: Diagnostic): string {
  return [file, line, column].filter((part) => part !== undefined).join(':');
}

/** The place, the rule and the resource, then the remedy on a line of its own. */
export function diagnosticLines(diagnostic: Diagnostic, paint: Paint): string[] {
  const { severity, code, id, message, remedy, file } = diagnostic;
  const where = file === undefined ? '' : `${paint(placeText(diagnostic), 'bold')} `;
  // At a line of a stack the kind is plain to see; elsewhere the id is what commands take.
  const subject = id === undefined ? '' : `${file === undefined ? id : nameOfId(id)}: `;
  const rule = paint(`${severity} ${code}`, severity === 'error' ? 'red' : 'yellow');
  return [`${where}${rule} ${paint(subject + message)}`, `  ${paint(remedy)}`];
}
