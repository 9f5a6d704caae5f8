import { fingerprint } from '../../model/canonical';
import { isError } from '../../model/diagnostic';
import { foldAccounting } from '../accounting';
import type { PlanReport } from '../describe';
import {
  ACCESS_HEADINGS,
  accessItems,
  detailItem,
  diagnosticItem,
  hazardItems,
  headingItem,
  impactItems,
  type Item,
} from './items';
import { bytesOf, code, prose } from './markup';
import { riskCounts } from '../risks';
import { counted } from '../style';
import { summaryOf } from '../text';

/** The most that GitHub takes in one comment. */
const MOST_BYTES = 65_536;
/** Kept free for the sections' titles and headings, and for saying what is left out. */
const FRAME_BYTES = 1024;
/** So many items of every section come before the rest of any, which cannot then hide the others. */
const FIRST_FEW = 5;
const LONGEST_MARKED_NAME = 400;

/** Items of one kind, and what to call those that are left out. */
interface Topic {
  readonly items: readonly Item[];
  readonly noun: readonly [one: string, many?: string];
}

interface Section extends Topic {
  readonly title: string;
  readonly headings?: readonly string[];
}

/** The first line of a stack's comment. It is the same for every plan of that stack and no other. */
function marker(stack: string | null): string {
  if (stack === null) return '<!-- ironplan plan -->';
  const name = stack.replace(/[^\w./-]/gu, (other) => `%${other.codePointAt(0)?.toString(16)};`);
  return `<!-- ironplan plan ${name.length > LONGEST_MARKED_NAME ? fingerprint([stack]) : name} -->`;
}

function opening(report: PlanReport, refused: boolean): string[] {
  const { stack, digest, changes } = report;
  const verdict = changes.length === 0 ? 'No changes' : summaryOf(changes);
  const counts = riskCounts(report).map(({ topic, text }) => `- ${topic}: ${prose(text)}`);
  return [
    marker(stack),
    ...(refused ? [] : [`<!-- ironplan digest ${digest} -->`]),
    '',
    `## Plan${stack === null ? '' : ` for ${code(stack)}`}`,
    '',
    refused ? '**The plan is refused.**' : `**${verdict}.**`,
    '',
    ...(counts.length > 0 ? [...counts, ''] : []),
  ];
}

/** The most important first. */
function riskSections(report: PlanReport): Section[] {
  const errors = report.diagnostics.filter(isError).map(diagnosticItem);
  const warnings = report.diagnostics.filter((found) => !isError(found)).map(diagnosticItem);
  const [gains, losses] = [accessItems(report, 'gain'), accessItems(report, 'loss')];
  const headings = ACCESS_HEADINGS;
  return [
    { title: 'Errors', items: errors, noun: ['error'] },
    { title: 'Hazards', items: hazardItems(report), noun: ['hazard'] },
    { title: 'Access gained', items: gains, headings, noun: ['access gain'] },
    { title: 'Access lost', items: losses, headings, noun: ['access loss', 'access losses'] },
    { title: 'Warnings', items: warnings, noun: ['warning'] },
    {
      title: 'Impact',
      items: impactItems(report),
      noun: ["resource's impact", "resources' impact"],
    },
  ];
}

interface ChangeItems {
  readonly action: string;
  readonly heading: Item;
  readonly details: Item | undefined;
}

/** What happens to something that exists, even in detail, matters more than what is new. */
function byImportance(changes: readonly ChangeItems[]): Item[] {
  return [['delete', 'replace', 'update', 'adopt'], ['create']].flatMap((actions) => {
    const chosen = actions.flatMap((wanted) => changes.filter(({ action }) => action === wanted));
    return chosen
      .map(({ heading }) => heading)
      .concat(chosen.flatMap(({ details }) => details ?? []));
  });
}

/** The lines of each item, up to the first for which there is no room. */
function fit(items: Iterable<Item>, room: number): Map<Item, readonly string[]> {
  const shown = new Map<Item, readonly string[]>();
  for (const item of items) {
    const lines = item.lines();
    room -= bytesOf(lines);
    if (room < 0) break;
    shown.set(item, lines);
  }
  return shown;
}

function leftOut(topics: readonly Topic[], shown: ReadonlyMap<Item, unknown>): string[] {
  const parts = topics.flatMap(({ items, noun }) => {
    const count = items.reduce((sum, item) => sum + (shown.has(item) ? 0 : item.count), 0);
    return count === 0 ? [] : counted(count, ...noun);
  });
  const remedy = 'To see them, run `ironplan plan` on this stack.';
  return parts.length === 0
    ? []
    : [`> **Left out, to fit one comment:** ${parts.join(', ')}. ${remedy}`, ''];
}

/** A plan as one comment on a pull request: its risks first, then as many changes as fit. */
export function planMarkdown(report: PlanReport): string[] {
  const refused = report.diagnostics.some(isError);
  const start = opening(report, refused);
  const inFull = 'Lists and values that are cut short are whole in `ironplan plan --format json`.';
  const { shown: readable, folded } = foldAccounting(report.changes);
  const end = refused
    ? []
    : [...folded, `Digest: ${code(report.digest)}`].flatMap((line) => [line, '']);

  const risks = riskSections(report);
  const changes = readable.map((change) => ({
    action: change.action,
    heading: headingItem(change),
    details: detailItem(change),
  }));
  const ranked = [...risks.map(({ items }) => items), byImportance(changes)];
  const first = ranked.flatMap((items) =>
    items.filter(({ leads }, index) => index < FIRST_FEW || leads),
  );
  const shown = fit(
    new Set([...first, ...ranked.flat()]),
    MOST_BYTES - FRAME_BYTES - bytesOf([...start, ...end, inFull]),
  );

  const section = ({ title, headings = [], items }: Omit<Section, 'noun'>): string[] => {
    const lines = items.flatMap((item) => shown.get(item) ?? []);
    if (lines.length === 0) return [];
    return [`### ${title}`, '', ...headings, ...lines, ...(lines.at(-1) === '' ? [] : [''])];
  };
  const listed = changes.filter(({ heading }) => shown.has(heading));
  const changeTopics: Topic[] = [
    { items: changes.map(({ heading }) => heading), noun: ['change'] },
    {
      items: listed.flatMap(({ details }) => details ?? []),
      noun: ["listed change's details", "listed changes' details"],
    },
  ];
  const body = [
    ...risks.flatMap(section),
    ...section({
      title: 'Changes',
      items: listed.flatMap(({ heading, details }) => (details ? [heading, details] : [heading])),
    }),
  ];
  return [
    ...start,
    ...leftOut([...risks, ...changeTopics], shown),
    ...body,
    ...end,
    ...(body.some((line) => /\d more\b/.test(line)) ? [inFull, ''] : []),
  ].slice(0, -1);
}
