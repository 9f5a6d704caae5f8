import { fitsAny } from '../../kinds/governance/masks';
import type { Standard, Tests } from '../../kinds/governance/standard';
import { kindOf } from '../../kinds/registry';
import type { Problem } from '../../model/diagnostic';
import type { Kind } from '../../model/kind';
import { nameOfId, type Resource } from '../../model/resource';
import type { Schema } from '../../model/schema';
import { sameValue } from '../../model/value';
import { libraryOf, type Namesakes } from './duplicates';
import { JCL_SUBJECTS } from './jcl-subjects';
import type { Survey } from './jcl-survey';
import { kindsSelected } from './soundness';
import { spelled, type Tester, testerOf } from './tests';
import { type Observation, routeOf, subjectsOf, valuesOf } from './values';

interface Check {
  readonly steps: readonly string[];
  readonly tester: Tester;
}

/** The tests that a schema has a value for. */
function checksOf(tests: Tests = {}, root: Schema): Check[] {
  return Object.entries(tests).flatMap(([path, test]) => {
    const route = routeOf(root, path);
    return 'steps' in route ? { steps: route.steps, tester: testerOf(test, route) } : [];
  });
}

const NAMES = new Map([
  ['$name', 'the name'],
  ['$ownName', 'the name'],
]);

function breaches(code: string, { tester }: Check, found: readonly Observation[]): Problem[] {
  const problems: Problem[] = [];
  for (const observation of found) {
    const demand = tester(observation);
    if (demand === undefined) continue;
    const { at, value, line } = observation;
    const path = at.filter((step) => typeof step === 'string').join('.');
    const actual = value === undefined ? 'is not set' : `is ${spelled(value)}`;
    const message = `${NAMES.get(path) ?? path} ${actual}, but must ${demand}.`;
    const place = line === undefined ? { at: NAMES.has(path) ? [] : at } : { contentLine: line };
    problems.push({ code, message, remedy: 'Correct it, or declare a waiver.', ...place });
  }
  return problems;
}

/** A sound standard, made ready to judge many resources. Messages do not name it yet. */
export class Rule {
  readonly kinds: readonly Kind[];
  private readonly checks = new Map<string, { where: Check[]; require: Check[] }>();
  private readonly jclChecks: readonly Check[];

  constructor(readonly standard: Standard) {
    const { kinds, where = {}, require, jcl } = standard.attributes;
    this.kinds = kindsSelected(kinds);
    for (const kind of this.kinds) {
      const conditions = checksOf(where, subjectsOf(kind));
      // A kind that lacks an attribute cannot meet a condition on it.
      if (conditions.length < Object.keys(where).length) continue;
      this.checks.set(kind.name, {
        where: conditions,
        require: checksOf(require, subjectsOf(kind)),
      });
    }
    this.jclChecks = checksOf(jcl?.require, JCL_SUBJECTS);
  }

  selects(resource: Resource): boolean {
    const where = this.checks.get(kindOf(resource).name)?.where;
    if (where === undefined || !this.selectsName(nameOfId(resource.id))) return false;
    if (where.length === 0) return true;
    const observe = valuesOf(resource);
    return where.every(({ steps, tester }) => !observe(steps).some(tester));
  }

  judgeAttributes(resource: Resource): Problem[] {
    const checks = this.checks.get(kindOf(resource).name)?.require ?? [];
    if (checks.length === 0) return [];
    const observe = valuesOf(resource);
    const problems: Problem[] = [];
    for (const check of checks) problems.push(...breaches('SD001', check, observe(check.steps)));
    return problems;
  }

  judgeName({ id }: Resource, namesakes: Namesakes): Problem[] {
    const { unique } = this.standard.attributes;
    if (unique === undefined) return [];
    const { among, sameQualifiers = 0 } = unique;
    const start = (member: string): string[] => libraryOf(member).split('.', sameQualifiers);
    const [rival, ...others] = namesakes
      .of(id)
      .filter((other) =>
        among ? fitsAny(among, nameOfId(other)) : this.selectsName(nameOfId(other)),
      )
      .filter((other) => sameValue(start(id), start(other)));
    if (rival === undefined) return [];
    const more = others.length > 0 ? ` and ${others.length} more` : '';
    const message = `its name is also that of ${rival}${more}.`;
    return [{ code: 'SD002', message, remedy: 'Rename or remove one, or declare a waiver.' }];
  }

  /** Even with syntax off, a statement that cannot be read must not pass the tests of it. */
  judgeJcl({ faults, observations }: Survey): Problem[] {
    const syntax = this.standard.attributes.jcl?.syntax;
    const tested = new Set(this.jclChecks.map(({ steps }) => steps[0]));
    const unreadable = faults
      .filter(({ hides }) => syntax === true || hides.some((subject) => tested.has(subject)))
      .map(({ code, message, remedy, line }) => ({
        code: 'SD004',
        message: `JCL error ${code}: ${message}`,
        remedy,
        contentLine: line,
      }));
    const broken = this.jclChecks.flatMap((check) => {
      const found = observations.filter(({ at }) => sameValue(at, check.steps));
      return breaches('SD003', check, found);
    });
    return [...unreadable, ...broken].sort((a, b) => (a.contentLine ?? 0) - (b.contentLine ?? 0));
  }

  private selectsName(name: string): boolean {
    const { names, except = [] } = this.standard.attributes;
    return fitsAny(names, name) && !fitsAny(except, name);
  }
}
