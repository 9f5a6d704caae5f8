import { memberKind } from '../../kinds/datasets/member';
import { type Standard, standardKind } from '../../kinds/governance/standard';
import { covers, hasExpired, type Waiver, waiverKind } from '../../kinds/governance/waiver';
import { kindOf } from '../../kinds/registry';
import type { ContentPool } from '../../model/content';
import { collecting, type Problem } from '../../model/diagnostic';
import type { Resource } from '../../model/resource';
import { compareText } from '../../model/value';
import type { View } from '../../model/view';
import { Namesakes } from './duplicates';
import { type Survey, surveyJcl } from './jcl-survey';
import { JCL_SUBJECTS } from './jcl-subjects';
import { Rule } from './rule';

/** One way in which a resource departs from a standard. */
export interface Violation {
  readonly id: string;
  readonly standard: Standard;
  /** Its message names neither the standard nor the line. */
  readonly problem: Problem;
  /** The waiver that sets it aside. */
  readonly waiver?: Waiver;
  /** One that would have, but for its date. */
  readonly expired?: Waiver;
}

const byId = (left: { id: string }, right: { id: string }): number =>
  compareText(left.id, right.id);

const NOT_TEXT: Survey = {
  faults: [
    {
      code: 'JC002',
      message: 'The member cannot be read as text.',
      remedy: 'Store JCL in it, or leave it out of the standard with except.',
      line: 1,
      hides: Object.keys(JCL_SUBJECTS.properties ?? {}),
    },
  ],
  observations: [],
};

/** Judges resources in one state of the system, by sound standards. */
export class Judge {
  private readonly rules = new Map<string, Rule[]>();
  private readonly waivers: readonly Waiver[];
  private readonly namesakes: Namesakes;

  constructor(
    private readonly view: View,
    standards: readonly Resource[],
    waivers: readonly Resource[],
    private readonly now: Date,
  ) {
    for (const standard of standards.toSorted(byId)) {
      const rule = new Rule(standardKind.typed(standard));
      for (const { name } of rule.kinds) {
        this.rules.set(name, [...(this.rules.get(name) ?? []), rule]);
      }
    }
    this.waivers = waivers.toSorted(byId).map((waiver) => waiverKind.typed(waiver));
    this.namesakes = new Namesakes(view);
  }

  /** The kinds that any standard is about. */
  get kinds(): string[] {
    return [...this.rules.keys()];
  }

  readsContentOf(resource: Resource): boolean {
    return (
      kindOf(resource) === memberKind &&
      this.rulesFor(resource).some(({ standard }) => standard.attributes.jcl)
    );
  }

  /** JCL is judged only if `pool` has it. */
  judge(resource: Resource, pool: ContentPool): Violation[] {
    const survey = this.readsContentOf(resource) ? this.survey(resource, pool) : undefined;
    const rules = this.rulesFor(resource);
    let found: Map<string, Violation> | undefined;
    for (const rule of rules) {
      const { standard } = rule;
      const problems = [
        ...rule.judgeAttributes(resource),
        ...rule.judgeName(resource, this.namesakes),
        ...(survey ? rule.judgeJcl(survey) : []),
      ];
      for (const problem of problems) {
        found ??= new Map();
        // Two versions of a standard, or two calls of a procedure, may find the same.
        const key = `${standard.name} ${problem.contentLine ?? ''} ${problem.message}`;
        if (found.has(key) && standard.attributes.action === 'warn') continue;
        found.set(key, {
          id: resource.id,
          standard,
          problem,
          ...this.waiverOf(standard, resource),
        });
      }
    }
    return found ? [...found.values()] : [];
  }

  private rulesFor(resource: Resource): Rule[] {
    return this.rules.get(kindOf(resource).name)?.filter((rule) => rule.selects(resource)) ?? [];
  }

  private waiverOf({ name }: Standard, { id }: Resource): Pick<Violation, 'waiver' | 'expired'> {
    const covering = this.waivers.filter((waiver) => covers(waiver, name, id));
    const waiver = covering.find((candidate) => !hasExpired(candidate, this.now));
    return waiver ? { waiver } : { expired: covering[0] };
  }

  private survey(member: Resource, pool: ContentPool): Survey | undefined {
    const format = memberKind.recordFormat(member, this.view);
    if (!format || !member.content || !pool.blobs.has(member.content.hash)) return undefined;
    const text = collecting([], () => format.toText(pool.records(member.content)));
    return text === undefined ? NOT_TEXT : surveyJcl(text);
  }
}
