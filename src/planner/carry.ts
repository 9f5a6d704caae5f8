import { kindOf } from '../kinds/registry';
import { type ContentPool, EMPTY_HASH, type RecordFormat } from '../model/content';
import type { Problem } from '../model/diagnostic';
import { contentHash, type Resource } from '../model/resource';
import { sameValue } from '../model/value';
import type { View } from '../model/view';
import type { Desired } from './desired';
import type { Draft } from './draft';
import type { Finding } from './findings';
import { parentOf } from './relations';

function formatOf(resource: Resource, view: View): RecordFormat | undefined {
  return kindOf(resource).recordFormat(resource, view);
}

/** Content that is to stay, or to come back, and that may meet another record format. */
export interface Cargo {
  readonly resource: Resource;
  /** The format it is in now. Unknown for content that comes back from the journal. */
  readonly from?: RecordFormat;
}

/** Finds the draft's cargo. Its content must be in the pool before `carryContent` is called. */
export function findCargo(draft: Draft, desired: Desired): Cargo[] {
  const { existing } = draft;
  const candidates = new Set<string>();
  for (const after of draft.proposedOf((kind) => kind.holdsContent === true)) {
    const { id } = after;
    const before = existing.get(id);
    if (!(before ?? after.content)) continue;
    candidates.add(id);
    if (before && !sameValue(before.attributes, after.attributes)) {
      for (const child of draft.children(id)) candidates.add(child.id);
    }
  }
  return [...candidates].flatMap((id): Cargo[] => {
    const [before, resource] = [existing.get(id), draft.get(id)];
    if (!resource || desired.resources.get(id)?.declaredContent) return [];
    // One that has lost its parent is for the integrity check to refuse, not for this to drop.
    if (!draft.get(parentOf(resource) ?? id)) return [];
    if (!before || before.content?.hash !== resource.content?.hash) {
      return resource.content ? [{ resource }] : [];
    }
    const from = formatOf(before, existing);
    return from && from.layout !== formatOf(resource, draft)?.layout ? [{ resource, from }] : [];
  });
}

export interface Carriage {
  /** The ids whose content changed its bytes but lost nothing. */
  readonly carried: ReadonlySet<string>;
  readonly findings: readonly Finding[];
}

/**
 * Fits each cargo to its new format. Records are never cut, so content that does not fit is left
 * out whole: an unowned member is deleted and anything else is emptied, which is a loss of data.
 */
export function carryContent(draft: Draft, cargo: readonly Cargo[], pool: ContentPool): Carriage {
  const carried = new Set<string>();
  const findings: Finding[] = [];
  for (const { resource, from } of cargo) {
    const { id } = resource;
    const fitted = formatOf(resource, draft)?.carry(pool.records(resource.content), from);
    if (fitted && 'records' in fitted) {
      const content = pool.add(fitted.records);
      if (from && content?.hash !== resource.content?.hash) carried.add(id);
      const asDeclared = resource.declaredContent === contentHash(resource);
      const declaredContent = asDeclared ? (content?.hash ?? EMPTY_HASH) : resource.declaredContent;
      draft.put({ ...resource, content, declaredContent });
      continue;
    }
    if (resource.declaredContent) {
      findings.push({ id, problem: declaredDoesNotFit(fitted?.problems[0]) });
      continue;
    }
    if (resource.owner === null) draft.remove(id);
    else draft.put({ ...resource, content: undefined });
    if (resource.content) findings.push({ id, problem: leftOut(fitted?.problems[0], !from) });
  }
  return { carried, findings };
}

const NO_PLACE = 'There is no place for records any more.';

/** For content that is declared elsewhere: by another stack, or outside a partial plan. */
function declaredDoesNotFit(cause: Problem | undefined): Problem {
  return {
    code: 'PL023',
    message: `Its declared content does not fit the new format. ${cause?.message ?? NO_PLACE}`,
    remedy: 'First change or remove that content where it is declared, and then the format.',
  };
}

function leftOut(cause: Problem | undefined, restoring: boolean): Problem {
  const why = cause?.message ?? NO_PLACE;
  return {
    code: 'PL020',
    severity: 'warning',
    message: `Its content cannot be ${restoring ? 'restored' : 'carried over'}. ${why}`,
    remedy: restoring
      ? 'Roll back to a version whose format holds it, or read it with cat --entry.'
      : 'Choose a format that holds it, or give it up with --allow-data-loss; a rollback restores it.',
  };
}
