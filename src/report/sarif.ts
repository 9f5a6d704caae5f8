import { readFileSync } from 'node:fs';
import { fingerprint } from '../model/canonical';
import type { Source } from '../model/declaration';
import type { Diagnostic, Place } from '../model/diagnostic';
import type { PlanReport } from './describe';
import { accessGroups, firstOf, groupedBy, hazardsIn } from './risks';
import { stackPlaces } from './stack-places';
import { printable } from './style';

const SCHEMA =
  'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

/** GitHub refuses a run with more. */
const MOST_RESULTS = 25_000;

const LEVELS = ['error', 'warning', 'note'] as const;

/** A plan, or the part of one that a refusal or a validation has. */
export type Findings = Pick<PlanReport, 'diagnostics'> &
  Partial<Pick<PlanReport, 'stack' | 'digest' | 'changes' | 'access'>>;

interface Finding {
  readonly rule: string;
  /** What the rule is about, in words that hold for each of its results. */
  readonly about: string;
  readonly level: (typeof LEVELS)[number];
  readonly text: string;
  readonly id?: string;
  readonly place?: Partial<Place>;
  /** What tells it from the rule's other results, and does not move with the lines. */
  readonly identity: readonly unknown[];
}

function ofDiagnostic(diagnostic: Diagnostic): Finding {
  const { code, severity, id, message, remedy, file } = diagnostic;
  return {
    rule: code,
    about: `Breaks rule ${code}`,
    level: severity,
    text: `${message} ${remedy}`,
    id,
    place: file === undefined ? undefined : diagnostic,
    identity: [id ?? message],
  };
}

function ofHazards({ changes = [] }: Findings): Finding[] {
  return hazardsIn(changes).map(({ code, message, id }) => ({
    rule: code,
    about: `Hazard: ${code.toLowerCase().replaceAll('_', ' ')}`,
    level: 'warning',
    text: message,
    id,
    identity: [id],
  }));
}

function ofGains({ access = [] }: Findings): Finding[] {
  return groupedBy(access, ({ cause }) => cause).flatMap((rows) =>
    accessGroups(rows, 'gain').map(
      ({ class: name, resource, before, after, users, reason, condition = '' }) => ({
        rule: 'ACCESS_GAINED',
        about: 'Someone gains access',
        level: 'note',
        text: `${before} -> ${after} on ${name} ${resource} for ${firstOf(users).join(', ')}: ${reason}`,
        id: rows[0].cause,
        identity: [rows[0].cause, name, resource, condition, before, after],
      }),
    ),
  );
}

/** In a message, brackets would make a link and braces a placeholder. */
function message(text: string): object {
  return {
    text: printable(text)
      .replace(/[\\[\]]/g, '\\$&')
      .replace(/[{}]/g, '$&$&'),
  };
}

function driver(rules: readonly Finding[]): object {
  const manifest = readFileSync(require.resolve('ironplan/package.json'), 'utf8');
  return {
    name: 'Ironplan',
    version: (JSON.parse(manifest) as { version: string }).version,
    rules: rules.map(({ rule, about, level }) => ({
      id: rule,
      shortDescription: { text: about },
      defaultConfiguration: { level },
    })),
  };
}

function invocation(omitted: number): object {
  const text = `${omitted} results are left out. --format json has them all.`;
  const notices = omitted > 0 ? [{ level: 'warning', message: { text } }] : [];
  return { executionSuccessful: true, toolExecutionNotifications: notices };
}

/**
 * A SARIF 2.1.0 log of the findings about the stack at `location`, gravest first. One that no line
 * declares, such as a deletion's, is put at the top of the stack's file.
 */
export function sarifLines(
  report: Findings,
  location: string,
  sourceOf?: (id: string) => Source | undefined,
): string[] {
  const { mainFile, uriOf } = stackPlaces(location);
  const all = [...ofHazards(report), ...report.diagnostics.map(ofDiagnostic), ...ofGains(report)];
  const findings = all
    .sort((left, right) => LEVELS.indexOf(left.level) - LEVELS.indexOf(right.level))
    .slice(0, MOST_RESULTS);
  const seen = new Map<string, number>();
  const results = findings.map(({ rule, level, text, id, place, identity }) => {
    const declared = place ?? (id === undefined ? undefined : sourceOf?.(id)?.locate());
    const { file = mainFile, line = 1, column } = declared ?? {};
    const hash = fingerprint([report.stack ?? null, rule, ...identity]).slice(0, 32);
    const occurrence = (seen.get(hash) ?? 0) + 1;
    seen.set(hash, occurrence);
    const physicalLocation = {
      artifactLocation: { uri: uriOf(file) },
      region: { startLine: line, startColumn: column },
    };
    return {
      ruleId: rule,
      level,
      message: message(id === undefined ? text : `${id}: ${text}`),
      locations: [{ physicalLocation }],
      // GitHub reads only this key. Left to hash the line, it could not tell deletions apart.
      partialFingerprints: { primaryLocationLineHash: `${hash}:${occurrence}` },
    };
  });
  const run = {
    tool: { driver: driver(groupedBy(findings, ({ rule }) => rule).map(([first]) => first)) },
    invocations: [invocation(all.length - findings.length)],
    columnKind: 'utf16CodeUnits',
    results,
    properties: { stack: report.stack ?? undefined, digest: report.digest },
  };
  return [JSON.stringify({ $schema: SCHEMA, version: '2.1.0', runs: [run] }, null, 2)];
}
