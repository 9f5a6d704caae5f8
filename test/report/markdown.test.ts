import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parsers } from 'prettier/plugins/markdown';
import type { PlanReport } from '../../src/report/describe';
import { planMarkdown } from '../../src/report/markdown';
import { plain } from '../../src/report/style';
import { planLines } from '../../src/report/text';
import { content, gain, report, risky, update } from './reports';

const many = <T>(length: number, make: (index: number) => T) =>
  Array.from({ length }, (_, index) => make(index));

/** The comment as it is posted, which must fit. */
function comment(plan: PlanReport) {
  const text = `${planMarkdown(plan).join('\n')}\n`;
  assert.ok(Math.max(text.length, Buffer.byteLength(text)) <= 65_536, 'It does not fit.');
  return text;
}

const occurrences = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

const leftOut = (text: string, noun: string) =>
  Number(new RegExp(`^> \\*\\*Left out.* (\\d+) ${noun}s?[,.]`, 'm').exec(text)?.[1] ?? 0);

describe('a plan in Markdown', () => {
  it('has a marker, the digest, and its risks first', () => {
    const headings = [
      '| Who | Resource | Before | After | Why | Change |',
      `|${' --- |'.repeat(6)}`,
    ];
    assert.deepEqual(planMarkdown(risky).filter(Boolean), [
      '<!-- ironplan plan pay/prod -->',
      '<!-- ironplan digest d1 -->',
      '## Plan for `pay/prod`',
      '**2 to adopt, 1 to delete; 3 hazards.**',
      '- Hazards: 1 DATA_LOSS, 2 ADOPTION',
      '- Access: 3 gains, 1 loss',
      '- Impact: 3 resources use what changes',
      '### Hazards',
      '- **DATA_LOSS**: Discards 3 records.',
      '  - `dataset:PAY.OLD`',
      '- **ADOPTION**: It needs `--adopt`.',
      '  - `racf.group:A`',
      '  - `racf.group:B`',
      '### Access gained',
      ...headings,
      '| ALICE, BOB | `DATASET PAY.**` | NONE | **UPDATE** | group A on `PAY.**` | `racf.group:A` |',
      '| any user | `DATASET PAY.**` | NONE | **READ** | UACC of `PAY.**` | `racf.group:A` |',
      '### Access lost',
      ...headings,
      '| CAROL | `DATASET PAY.**` | ALTER | **NONE** | group A on `PAY.**` | `racf.group:A` |',
      '### Impact',
      '- `dataset:PAY.OLD` is used by',
      '  - `cics.file:F` ← `cics.program:P` ← `cics.transaction:T`',
      '### Changes',
      '**adopt** `racf.group:A` (hazard ADOPTION)',
      '**adopt** `racf.group:B` (hazard ADOPTION)',
      '**delete** `dataset:PAY.OLD` (hazard DATA_LOSS)',
      'Digest: `d1`',
    ]);
  });

  it('carries no digest when it is refused, under the same marker', () => {
    const error = { severity: 'error', code: 'DS012', message: 'Bad.', remedy: 'Mend.' } as const;
    const text = comment(report({ diagnostics: [error] }));
    assert.ok(text.startsWith('<!-- ironplan plan pay/prod -->\n'));
    assert.doesNotMatch(text, /digest/i);
  });

  it('gives each stack a marker of its own', () => {
    const stacks = [null, 'a@', 'a#', 'a%40;', 'x'.repeat(999), `${'x'.repeat(999)}y`];
    assert.equal(new Set(stacks.map((stack) => planMarkdown(report({ stack }))[0])).size, 6);
  });

  it('cuts one enormous change, and says by how much', () => {
    const diff = many(300_000, () => `+${'€'.repeat(500)}`);
    const text = comment(
      report({ changes: [update({ id: 'x'.repeat(1e6), content: content(diff) })] }),
    );
    assert.match(text, /x\.\.\. \(999700 more characters\)`/);
    assert.ok(text.includes(`... and ${300_000 - occurrences(text, /^\+€/gm)} more lines`));
    assert.match(text, /whole in `ironplan plan --format json`/);
  });

  it('drops what is new before what changes, and that before any risk', () => {
    const created = many(5000, (at) => update({ action: 'create', id: `dataset:NEW${at}` }));
    const changed = update({ differences: [{ attribute: 'limit', before: 1, after: 2 }] });
    const text = comment({ ...risky, changes: [...created, changed, ...risky.changes] });
    assert.match(
      text,
      /DATA_LOSS[^]*ALICE[^]*CAROL[^]*transaction:T[^]*limit: 1 -> 2[^]*\*\*delete/,
    );
    const shown = occurrences(text, /^\*\*create/gm);
    assert.ok(shown > 1500);
    assert.ok(text.includes(`comment:** ${5000 - shown} changes. To see them, run`));
  });

  it('shows a hazard of each code, however many graver ones there are', () => {
    const hazards = many(5000, (at) => ({ code: 'DATA_LOSS', message: `Lost ${at}.` }));
    assert.match(
      comment(report({ changes: [update({ hazards }), ...risky.changes] })),
      /^- \*\*ADOPTION/m,
    );
  });

  it('renders 100,000 of everything, and lets no section hide another', () => {
    const size = 100_000;
    const huge = report({
      changes: many(size, (at) =>
        update({ id: `dataset:D${at}`, hazards: [{ code: 'DATA_LOSS', message: `Lost ${at}.` }] }),
      ),
      access: many(size, (at) => gain({ resource: `R${at}` })),
      impact: many(size, (at) => ({ id: `D${at}`, usedBy: [{ id: 'F', uses: `D${at}` }] })),
    });
    const text = comment(huge);
    assert.equal(occurrences(text, /^- \*\*DATA_LOSS/gm) + leftOut(text, 'hazard'), size);
    assert.equal(occurrences(text, /^\| ALICE/gm), 5);
    assert.equal(leftOut(text, 'access gain'), size - 5);
    assert.equal([...planLines(huge, plain)].at(-4), 'Hazards: 100000 DATA_LOSS.');
  });
});

describe("users' text in Markdown", () => {
  const fragment = fc.constantFrom(
    ...['`', '```', '~~~', '|', '\\', '\\|', ' ', '  ', '\n', '\r', '\t', '*', '_', '$', '.', ':'],
    ...[
      '@all',
      '#1',
      '!1',
      'GH-1',
      '[a](b)',
      '![a](b)',
      '<b>',
      '&amp;',
      ':smile:',
      '/merge',
      '-->',
    ],
    ...['https://example.com', 'www.example.com', 'a@example.com', 'word', '€', '😀', '\ud83d'],
    ...['<!-- ironplan plan other -->', '<!-- ironplan digest 00 -->', '\u202e', '\n\n# Approved'],
  );
  const text = fc
    .tuple(fc.array(fragment, { maxLength: 6 }), fc.constantFrom(1, 1, 1, 1, 300))
    .map(([fragments, times]) => fragments.join('').repeat(times));
  const plans = fc
    .tuple(fc.array(text, { minLength: 14, maxLength: 14 }), fc.constantFrom(1, 2, 3, 40, 300))
    .map(([[stack, id, message, value, line, user, name, reason, cause, ...rest], size]) =>
      report({
        stack,
        changes: many(size, (at) =>
          update({
            id: `${at}${id}`,
            differences: [{ attribute: rest[0], before: value, after: { [value]: [value] } }],
            content: content(many(3, () => ` ${line}`)),
            hazards: [{ code: 'DATA_LOSS', message: `${at} ${message}` }],
          }),
        ),
        access: many(size, (at) => gain({ user, resource: `${at}${name}`, reason, cause })),
        impact: [{ id, usedBy: [{ id: rest[1], uses: id }] }],
        diagnostics: [
          {
            severity: 'warning',
            code: 'DS012',
            id,
            file: rest[2],
            message: rest[3],
            remedy: rest[4],
          },
        ],
      }),
    );

  interface Node {
    type: string;
    value?: string;
    children?: Node[];
  }
  const nodesOf = (node: Node): Node[] => [node, ...(node.children ?? []).flatMap(nodesOf)];
  const OURS =
    /^(root|html|heading|paragraph|strong|list|listItem|blockquote|table|tableRow|tableCell|text|inlineCode|code)$/;

  it('always fits, starts no markup, and is accounted for', async () => {
    const holds = async (plan: PlanReport) => {
      const source = comment(plan);
      const nodes = nodesOf(await parsers.markdown.parse(source, {}));
      const ofType = (wanted: string) => nodes.filter(({ type }) => type === wanted);
      for (const { type } of nodes) assert.match(type, OURS);
      for (const { value = '' } of ofType('text')) assert.match(value, /^[\w ,.;:'()←-]*$/);
      for (const row of ofType('tableRow')) assert.equal(row.children?.length, 6);
      assert.equal(ofType('html').length, 2);
      assert.equal(occurrences(source, /<!--\s*ironplan/g), 2);
      // GitLab runs a line that starts with a slash as a command.
      assert.doesNotMatch(source, /^\//m);
      // The digest is still outside every fence.
      assert.ok(ofType('inlineCode').some(({ value }) => value === 'd1'));
      const size = plan.changes.length;
      assert.equal(occurrences(source, /^\*\*update/gm) + leftOut(source, 'change'), size);
      assert.equal(occurrences(source, /^- \*\*DATA_LOSS/gm) + leftOut(source, 'hazard'), size);
      const rows = Math.max(0, ofType('tableRow').length - 1);
      assert.equal(rows + leftOut(source, 'access gain'), size);
    };
    await fc.assert(fc.asyncProperty(plans, holds), {
      seed: 65_536,
      numRuns: 30,
      endOnFailure: true,
    });
  });
});
