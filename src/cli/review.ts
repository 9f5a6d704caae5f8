import { readFileSync, statSync } from 'node:fs';
import { createInterface } from 'node:readline/promises';
import { Option } from 'commander';
import {
  type ApplyOptions,
  applyPlan,
  type Planner,
  type Proposal,
  propose,
  retryingWhenStale,
} from '../api/applying';
import { DEFAULT_SYSTEM } from '../api/connect';
import type { EntryReport } from '../api/history';
import { assertNoErrors, IronplanError, isError, refusal } from '../model/diagnostic';
import type { Plan } from '../model/plan';
import { assertExpectedDigest } from '../planner/freshness';
import { missingConsent } from '../plane/commit';
import { isSavedPlan, writePlan } from '../plane/saved-plan';
import { withoutPassword } from '../plane/store/location';
import type { PlanReport } from '../report/describe';
import { planHtml } from '../report/html/plan-file';
import { planMarkdown } from '../report/markdown';
import { counted, type Paint } from '../report/style';
import { planLines } from '../report/text';
import { accessing, MAX_FILE_BYTES, MAX_FILE_MEGABYTES } from '../stack/user-file';
import { writeWholeFile } from '../stack/whole-files';
import { EXIT, type ExitStatus, type Invocation, messageOption } from './command';
import { diagnosticsJson, type Output } from './output';

export interface ReviewFlags extends ApplyOptions {
  readonly yes?: boolean;
  readonly out?: string;
  readonly dryRun?: boolean;
  readonly expectDigest?: string;
  /** The command is an order, so it reports what it did and shows no plan. */
  readonly direct?: boolean;
}

const yesOption = new Option('-y, --yes', 'do not ask first');
export const outOption = new Option('-o, --out <file>', 'save the plan, for apply --plan');
export const adoptOption = new Option(
  '--adopt',
  'take over resources that exist and have no owner',
);

export const dataLossOption = new Option(
  '--allow-data-loss',
  'discard content that no stack declares',
);
export const digestOption = new Option(
  '--expect-digest <digest>',
  'go ahead only if the plan has this digest',
);
export const dryRunOption = new Option('--dry-run', 'show the plan and change nothing');

export const consentOptions = [yesOption, dataLossOption, digestOption, messageOption];

/** For commands that make a plan of their own and may stop short of applying it. */
export const reviewOptions = [...consentOptions, outOption, dryRunOption];

export function planJson(report: PlanReport): object {
  return { ...report, diagnostics: diagnosticsJson(report.diagnostics) };
}

function planText(output: Output, report: PlanReport): (paint: Paint) => Iterable<string> {
  if (output.format === 'html') return () => [planHtml(report)];
  if (output.format === 'markdown') return () => planMarkdown(report);
  return (paint) => planLines(report, paint);
}

export function savePlan(
  { output, preferredSystem }: Invocation<unknown>,
  plan: Plan,
  file: string,
  gate: Proposal['gate'] = [],
): void {
  const holdsOtherData = (): boolean =>
    (statSync(file, { throwIfNoEntry: false })?.size ?? 0) > 0 &&
    !isSavedPlan(readFileSync(file, 'utf8'));
  if (accessing(file, holdsOtherData)) {
    const message = `${file} exists and is not a saved plan, so it is not overwritten.`;
    throw refusal({ code: 'CL002', message, remedy: 'Give --out another name.' });
  }
  const text = writePlan(plan);
  if (Buffer.byteLength(text) > MAX_FILE_BYTES) {
    const message = `The plan is not saved: at over ${MAX_FILE_MEGABYTES} MB, it could not be read again.`;
    const remedy = 'Split the stack, or leave out --out and apply with --expect-digest.';
    throw refusal({ code: 'ST002', message, remedy });
  }
  writeWholeFile(file, text);
  // A saved plan is applied without its stack, so the stack's own system must be named then.
  const system = preferredSystem();
  const where =
    system === undefined || system === DEFAULT_SYSTEM ? '' : ` --system ${withoutPassword(system)}`;
  const next = gate.some(({ code }) => code === 'GV012')
    ? 'To have it approved: ironplan package create NAME'
    : 'To apply it: ironplan apply';
  output.note((paint) => [paint(`Saved the plan. ${next} --plan ${file}${where}`)]);
}

/** Shows a plan as the command's result. */
export function printPlan(output: Output, report: PlanReport): void {
  output.result(planJson(report), planText(output, report));
}

async function confirm(output: Output, report: PlanReport): Promise<void> {
  const remedy = 'Nothing was changed. To go ahead without being asked, add --yes.';
  if (!process.stdin.isTTY) {
    throw refusal({ code: 'PL050', message: 'There is no terminal to ask on.', remedy });
  }
  // Nobody is asked about a plan that went to a file or a pipe unseen.
  if (output.format === 'json' || !process.stdout.isTTY)
    output.note((paint) => planLines(report, paint));
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const closed = new Promise<undefined>((resolve) =>
    terminal.once('close', () => resolve(undefined)),
  );
  const asked = terminal.question('Apply these changes? [y/N] ').catch(() => undefined);
  const answer = await Promise.race([asked, closed]);
  terminal.close();
  if (answer === undefined) output.note(() => ['']);
  if (!/^y(es)?$/i.test(answer?.trim() ?? ''))
    throw refusal({ code: 'PL051', message: 'Cancelled.', remedy });
}

function doneLines({ changes }: PlanReport, paint: Paint): string[] {
  if (changes.length === 0) return ['No changes.'];
  return changes.map(({ action, id }) => paint(`${action} ${id}`));
}

export function outcomeText(entry: EntryReport | null): string[] {
  if (entry === null) return [];
  const what =
    entry.changeCount === 0
      ? 'Accepted the drift'
      : `Applied ${counted(entry.changeCount, 'change')}`;
  const where =
    entry.stack === null
      ? `journal entry ${entry.entry}`
      : `version ${entry.version ?? ''} of ${entry.stack}`;
  return [`${what} as ${where}.`];
}

export interface Review {
  readonly planner: Planner;
  /** The plan is one that was reviewed before, so a stale one is never made again. */
  readonly saved?: boolean;
  /** Where to look for the git commit. */
  readonly folder?: string;
  /** A package's way of committing the plan, which answers for the gate and for consent. */
  readonly warranted?: (plan: Plan) => Promise<EntryReport | null>;
}

/** The way of every changing command: plan, show, save or ask as the flags say, and commit. */
export async function reviewAndApply(
  invocation: Invocation<ReviewFlags>,
  review: Review,
): Promise<ExitStatus> {
  const { flags, output, plane } = invocation;
  let report: PlanReport | undefined;
  const attempt = async (): Promise<ExitStatus> => {
    const proposal = await propose(await plane(), review.planner, {
      warranted: review.warranted !== undefined,
      brief: output.format === 'text',
      imminent: flags.yes && !flags.dryRun && !review.warranted,
    });
    ({ report } = proposal);
    return carryOut(invocation, proposal, review);
  };
  try {
    // With --yes nobody has approved one plan in particular, so a lost race is planned again.
    return await (flags.yes && !review.saved ? retryingWhenStale(attempt) : attempt());
  } catch (error) {
    // A script gets to see what was refused, as a person does.
    if (error instanceof IronplanError && report && output.format === 'json' && !output.hasResult)
      printPlan(output, { ...report, diagnostics: error.diagnostics });
    throw error;
  }
}

async function carryOut(
  invocation: Invocation<ReviewFlags>,
  { plan, report, gate }: Proposal,
  { folder, warranted }: Review,
): Promise<ExitStatus> {
  const { flags, output, plane } = invocation;
  assertNoErrors(plan.diagnostics);
  assertExpectedDigest(report.digest, flags.expectDigest);
  const stopsShort = flags.dryRun === true || (flags.out !== undefined && !flags.yes);
  const isGated = !stopsShort && gate.some(isError);
  output.diagnostics(isGated ? plan.diagnostics : report.diagnostics);
  if (stopsShort) printPlan(output, report);
  else if (!flags.direct) output.preview(planText(output, report));
  if (flags.out !== undefined)
    savePlan(invocation, { ...plan, message: flags.message ?? plan.message }, flags.out, gate);
  if (stopsShort) return EXIT.done;

  if (!warranted) assertNoErrors([...gate, ...missingConsent(plan, flags)]);
  if (!flags.yes && plan.changes.length > 0) await confirm(output, report);
  const entry = await (warranted?.(plan) ?? applyPlan(await plane(), plan, flags, folder));
  const json = {
    ...planJson(report),
    version: entry?.version ?? null,
    entry: entry?.entry ?? null,
  };
  output.result(json, (paint) => [
    ...(flags.direct ? doneLines(report, paint) : []),
    ...outcomeText(entry).map((line) => paint(line)),
  ]);
  return EXIT.done;
}

export type DirectFlags = Pick<ReviewFlags, 'message' | 'out'>;

export const directOptions = [
  messageOption,
  new Option('-o, --out <file>', 'save the plan, for a package, and change nothing'),
];

/** Carries out a direct order, such as `put`, which is its own consent. */
export function applyDirectly(
  invocation: Invocation<DirectFlags>,
  planner: Planner,
): Promise<ExitStatus> {
  const flags = {
    ...invocation.flags,
    yes: invocation.flags.out === undefined,
    allowDataLoss: true,
    direct: true,
  };
  return reviewAndApply({ ...invocation, flags }, { planner });
}
