import type { AccessChange, Assessment, Hazard, Impact } from '../analysis/assessment';
import { kindOf } from '../kinds/registry';
import type { Change } from '../model/change';
import type { Content } from '../model/content';
import type { Diagnostic } from '../model/diagnostic';
import { digestOf, type Plan } from '../model/plan';
import { kindOfId, type Resource } from '../model/resource';
import type { Attributes } from '../model/value';
import type { ContentChange } from '../plane/content-changes';
import { attributeDifferences, type Difference, replaceReasons } from '../planner/differ';
import { lineDiff } from './line-diff';

/** A resource as `list` and `show` give it. */
export interface ResourceReport {
  readonly id: string;
  readonly kind: string;
  readonly owner: string | null;
  /** With defaults filled in. */
  readonly attributes: Attributes;
  readonly protect: boolean;
  readonly content?: ContentReport;
}

export interface ContentReport {
  readonly records: number;
  readonly hash: string;
}

export interface BeforeAndAfter<T> {
  readonly before: T;
  readonly after: T;
}

/** One change, with all that a reader needs to judge it. */
export interface ChangeReport {
  readonly action: 'create' | 'update' | 'replace' | 'delete' | 'adopt';
  readonly id: string;
  readonly kind: string;
  /** The attributes, with defaults filled in; null where the resource does not exist. */
  readonly before: Attributes | null;
  readonly after: Attributes | null;
  /** Each attribute that changes. For a create, each that differs from its default. */
  readonly differences: readonly Difference[];
  /** Why z/OS has to delete the resource and define it again. */
  readonly replaceReasons: readonly string[];
  /** Present when a resource that stays changes hands. */
  readonly owner?: BeforeAndAfter<string | null>;
  /** It is created with no owner, because the stack assumes it and it is missing. */
  readonly standIn?: true;
  /** It is created with no owner, because a rollback puts back what was there. */
  readonly restored?: true;
  /** Present when the content changes. `diff` has unified hunks, where the content is shown. */
  readonly content?: BeforeAndAfter<ContentReport | null> & { readonly diff?: readonly string[] };
  readonly hazards: readonly Hazard[];
}

export interface PlanReport {
  readonly stack: string | null;
  /** Names exactly these changes, on any machine. */
  readonly digest: string;
  readonly changes: readonly ChangeReport[];
  readonly access: readonly AccessChange[];
  readonly impact: readonly Impact[];
  /** A plan with an error among these has no changes, and cannot be applied. */
  readonly diagnostics: readonly Diagnostic[];
}

function fullAttributes(resource: Resource): Attributes {
  return kindOf(resource).withDefaults(resource.attributes);
}

function describeContent(content: Content | undefined): ContentReport | undefined {
  return content && { records: content.records, hash: content.hash };
}

export function describeResource(resource: Resource): ResourceReport {
  const { id, owner, protect = false, content } = resource;
  const attributes = fullAttributes(resource);
  return { id, kind: kindOfId(id), owner, attributes, protect, content: describeContent(content) };
}

function differencesOf({ before, after }: Change): Difference[] {
  if (after === null) return [];
  const { attributes } = after;
  const differences: Difference[] = before
    ? attributeDifferences(before, after)
    : Object.keys(attributes).map((attribute) => ({ attribute, after: attributes[attribute] }));
  const [wasProtected, isProtected] = [before?.protect ?? false, after.protect ?? false];
  if (wasProtected !== isProtected)
    differences.push({
      attribute: 'protect',
      before: before ? wasProtected : undefined,
      after: isProtected,
    });
  if (before === null || before.owner === null || after.owner === null) return differences;
  const [declared, declares] = [before, after].map((it) => it.declaredContent !== undefined);
  if (declared !== declares)
    differences.push({ attribute: 'declaresContent', before: declared, after: declares });
  return differences;
}

/** A change without its hazards, which is all there is to say of one that has happened already. */
export function describePastChange(change: Change, texts?: ContentChange): ChangeReport {
  return describeChange(change, texts, fullAttributes);
}

function describeChange(
  change: Change,
  texts: ContentChange | undefined,
  attributesOf: (resource: Resource) => Attributes,
): ChangeReport {
  const { action, id, before, after } = change;
  const changesHands = before && after && before.owner !== after.owner;
  const content = before?.content?.hash !== after?.content?.hash && {
    before: describeContent(before?.content) ?? null,
    after: describeContent(after?.content) ?? null,
    diff: texts && lineDiff(texts.before, texts.after),
  };
  const report: ChangeReport = {
    action,
    id,
    kind: kindOf(change).name,
    before: before && attributesOf(before),
    after: after && attributesOf(after),
    differences: differencesOf(change),
    replaceReasons: replaceReasons(before, after),
    hazards: [],
  };
  if (!changesHands && !content) return report;
  const owner = changesHands && { before: before.owner, after: after.owner };
  return { ...report, ...(owner && { owner }), ...(content && { content }) };
}

/** Why a stack's plan creates something that the stack will not own. */
function unownedCreation(
  plan: Plan,
  change: Change,
): Pick<ChangeReport, 'standIn' | 'restored'> | undefined {
  if (plan.stack === null || change.action !== 'create' || change.after.owner !== null)
    return undefined;
  return plan.operation === 'rollback' ? { restored: true } : { standIn: true };
}

/** A `brief` report leaves defaults out of `before` and `after`, which only JSON shows. */
export function describePlan(
  plan: Plan,
  texts: ReadonlyMap<string, ContentChange>,
  { hazards, access, impact }: Assessment,
  brief = false,
): PlanReport {
  const attributesOf = brief
    ? ({ attributes }: Resource): Attributes => attributes
    : fullAttributes;
  return {
    stack: plan.stack,
    digest: digestOf(plan),
    changes: plan.changes.map((change) => {
      const past = describeChange(change, texts.get(change.id), attributesOf);
      const [found, why] = [hazards.get(change.id), unownedCreation(plan, change)];
      return found || why ? { ...past, hazards: found ?? [], ...why } : past;
    }),
    access,
    impact,
    diagnostics: plan.diagnostics,
  };
}
