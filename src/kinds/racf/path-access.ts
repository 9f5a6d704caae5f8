import type { Problem } from '../../model/diagnostic';
import { nameOfId } from '../../model/resource';
import { compareText } from '../../model/value';
import type { View } from '../../model/view';
import { checkShortName } from '../names';
import { suggest } from '../schema/suggest';
import { highest } from './access-lists';
import { type Condition, parsePermitName, parseProfileName } from './compound-names';
import { pathOf } from './conditions';
import type { Coverage } from './coverage';
import type { AccessLevel } from './levels';
import { EVERY_USER, pathPermitsKey, permitKind } from './permit';
import { pathKind } from './program-path';
import type { Requester } from './requester';

// The reason codes in these accounts are those that Enhanced Access Control logs.

/** Running programs, from the one that opens the data set outward. */
type Chain = readonly string[];

/** A permit through a program path. */
export interface PathRule {
  readonly path: string;
  /** The data set or generic profile that it is written for. */
  readonly target: string;
  readonly grantee: string;
  readonly level: AccessLevel;
}

export interface PathRuling {
  readonly level: AccessLevel;
  /** Sentences, the last of them without its full stop. */
  readonly account: string;
}

/** A pair of a path that a chain runs through. */
interface Match {
  readonly path: string;
  readonly high: string;
  readonly low: string;
}

export function checkChain(chain: Chain): Problem[] {
  return chain.flatMap((name) => checkShortName(name, { code: 'RA083', what: 'program name' }));
}

export function checkPathExists(view: View, path: string | undefined): Problem[] {
  if (path === undefined || pathKind.get(view, path)) return [];
  const known = view.ofKind(pathKind.name).map(({ id }) => nameOfId(id));
  const remedy = suggest(path, known.sort(), 'List them with `ironplan list --kind racf.path`.');
  return [{ code: 'RA082', message: `There is no program path ${path}.`, remedy }];
}

/** The shortest chain through each pair of the paths that conditions name. */
export function chainsOf(view: View, conditions: readonly Condition[]): Chain[] {
  if (conditions.length === 0) return [];
  return conditions
    .flatMap((condition) => pathOf(condition) ?? [])
    .flatMap((path) => pairsOf(view, path))
    .map(({ high, low }) => (high === low ? [low] : [low, high]));
}

function pairsOf(view: View, path: string): Match[] {
  return (pathKind.get(view, path)?.attributes.pairs ?? []).map((pair) => ({ ...pair, path }));
}

/**
 * The rules that count for a data set, in order of their paths: those written for its own name, or
 * else those written for the profile that RACF chose. No name is matched as a pattern.
 */
export function pathRulesFor(view: View, coverage: Coverage): PathRule[] {
  if (coverage.resourceClass.name !== 'DATASET') return [];
  const chosen = coverage.profiles.map(({ name }) => parseProfileName(name).profile);
  const permits = [coverage.resource, ...chosen]
    .map((name) => view.find(pathPermitsKey(name)))
    .find((found) => found.length > 0);
  return (permits ?? [])
    .map((permit) => {
      const { name, attributes } = permitKind.typed(permit);
      const { profile: target, grantee, condition } = parsePermitName(name);
      return { path: pathOf(condition) ?? '', target, grantee, level: attributes.access };
    })
    .sort((a, b) => compareText(a.path, b.path) || compareText(a.grantee, b.grantee));
}

/** The most that any of the chains is given. Absent when there are no chains. */
export function throughChains(
  view: View,
  requester: Requester,
  coverage: Coverage,
  chains: readonly Chain[],
): PathRuling | undefined {
  if (chains.length === 0) return undefined;
  const rules = pathRulesFor(view, coverage);
  if (rules.length === 0) return nothing(withoutRules(coverage));
  const pairs = [...new Set(rules.map(({ path }) => path))].flatMap((path) => pairsOf(view, path));
  return highest(chains.map((chain) => throughChain(requester, rules, pairs, chain)));
}

function nothing(account: string): PathRuling {
  return { level: 'NONE', account };
}

function withoutRules({ resourceClass, resource, profiles: [profile] }: Coverage): string {
  if (resourceClass.name !== 'DATASET') return 'Program paths give access only to data sets';
  const names = new Set([resource, profile ? parseProfileName(profile.name).profile : resource]);
  return `No program path has a permit for exactly ${[...names].join(' or ')}`;
}

function throughChain(
  requester: Requester,
  rules: readonly PathRule[],
  pairs: readonly Match[],
  chain: Chain,
): PathRuling {
  const subject = `the path permits for ${rules[0]?.target ?? ''}`;
  const nearest = nearestPairs(pairs, chain);
  if (nearest[0] === undefined) {
    return nothing(`Of ${subject}, none has a pair in the chain ${chain.join(', ')} (reason 08)`);
  }
  const { low } = nearest[0];
  const matches = nearest.filter(({ high }) => high !== low || low === chain[0]);
  if (matches.length === 0) {
    return nothing(
      `Of ${subject}, the nearest pairs ${low} with itself, which counts only when it opens the data set (reason 15)`,
    );
  }
  const paths = new Set(matches.map(({ path }) => path));
  const highs = [...new Set(matches.map(({ high }) => high))].join(' and ');
  const programs = highs === low ? `${low} itself` : `${low} under ${highs}`;
  const route = `Of ${subject}, ${programs} matches those of ${[...paths].join(' and ')}`;
  const rule = decidingRule(
    requester,
    rules.filter(({ path }) => paths.has(path)),
  );
  if (rule === undefined) {
    return nothing(
      `${route}. They name neither ${requester.name}, a group that counts for it nor * (reason 07)`,
    );
  }
  const grant = `${holderOf(rule, requester)} is permitted ${rule.level}`;
  return { level: rule.level, account: `${route}. Through ${rule.path}, ${grant}` };
}

/** The pairs whose low program is the nearest to the opener that has its high one at or above it. */
function nearestPairs(pairs: readonly Match[], chain: Chain): Match[] {
  const outermost = new Map(chain.map((program, place) => [program, place]));
  for (const [place, program] of chain.entries()) {
    const found = pairs.filter(
      ({ high, low }) => low === program && (outermost.get(high) ?? -1) >= place,
    );
    if (found.length > 0) return found;
  }
  return [];
}

/** The first tier with a rule decides, even when a later one would give more. */
function decidingRule(
  { name, groups }: Requester,
  rules: readonly PathRule[],
): PathRule | undefined {
  return [[name], groups, [EVERY_USER]]
    .map((tier) => highest(rules.filter(({ grantee }) => tier.includes(grantee))))
    .find((rule) => rule !== undefined);
}

function holderOf({ grantee }: PathRule, { name }: Requester): string {
  if (grantee === EVERY_USER) return 'every user';
  return grantee === name ? name : `${name}'s group ${grantee}`;
}
