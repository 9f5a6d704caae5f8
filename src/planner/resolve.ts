import { kindNamed, kindOf } from '../kinds/registry';
import { candidatesFor, standInFor } from '../kinds/stand-ins';
import { type ContentPool, EMPTY_HASH } from '../model/content';
import type { Assumption, StackSource, WrittenContent } from '../model/declaration';
import { type Diagnostic, diagnose, isError, type Problem } from '../model/diagnostic';
import type { Kind } from '../model/kind';
import { Multimap } from '../model/multimap';
import { tracked } from '../model/progress';
import { nameOfId, released, type Resource, sameResource } from '../model/resource';
import { sameValue } from '../model/value';
import type { View } from '../model/view';
import { type Claim, Claims, type Slot } from './claims';
import type { Desired } from './desired';
import { withObserved } from './differ';
import { Draft } from './draft';
import type { Finding } from './findings';
import type { Overlay } from './propose';
import { generatedBy, needsOf, ownedWithin, resolveTarget, subtree } from './relations';

export interface Resolved {
  readonly desired: Desired;
  readonly findings: readonly Finding[];
  /** Problems that have a place of their own, not their resource's. */
  readonly diagnostics: readonly Diagnostic[];
  /** What `propose` would otherwise have to work out from `desired`. */
  readonly overlay?: Overlay;
}

/**
 * Turns what a user wrote into what is desired: checks and normalizes each declaration, adds what
 * follows from it, and fits its content to its record format. New content goes into `pool`.
 * With a `scope`, the declarations replace only those ids, and the rest of the stack stays.
 */
export function resolveStack(
  stack: StackSource,
  existing: View,
  pool: ContentPool,
  scope?: ReadonlySet<string>,
): Resolved {
  return new Resolution(stack, existing, pool, scope).run();
}

class Resolution {
  private readonly claims: Claims;
  private readonly broken = new Set<string>();
  private readonly findings: Finding[] = [];
  private readonly diagnostics: Diagnostic[];
  /** The system with the stack as declared so far, for the rules that look around them. */
  private readonly draft: Draft;

  constructor(
    private readonly stack: StackSource,
    private readonly existing: View,
    private readonly pool: ContentPool,
    private readonly scope?: ReadonlySet<string>,
  ) {
    this.draft = new Draft(existing);
    this.diagnostics = [...(stack.diagnostics ?? [])];
    this.claims = new Claims(existing, this.diagnostics);
  }

  run(): Resolved {
    const { stack, claims, draft, broken, findings, diagnostics } = this;
    let waiting = claims.file(stack.declarations);
    waiting = waiting.concat(claims.file(this.standInsFor(stack.assumes ?? [])));
    const owned = ownedWithin(this.existing, stack.name, this.scope);
    const undeclared = owned.filter(({ id }) => !claims.isExplicit(id));
    for (const { id } of undeclared) draft.remove(id);
    // Implicit declarations wait to the last, because an explicit one may yet be generated.
    while (waiting.length > 0) {
      const explicit = waiting.filter(({ claim }) => !claim.implicit);
      const later = explicit.length > 0 ? waiting.filter(({ claim }) => claim.implicit) : [];
      const generators = this.admitAll(explicit.length > 0 ? explicit : waiting);
      waiting = later.concat(claims.file(generators.flatMap((it) => this.generate(it))));
    }
    const adoptable = new Set<string>();
    for (const slot of claims.slots.values()) {
      const { content, adopt } = slot.claim;
      if (content) this.fitContent(slot, content);
      if (adopt && slot.resource) adoptable.add(slot.id);
    }
    this.release();
    const left = undeclared.filter(({ id }) => !claims.get(id));
    for (const resource of left) draft.put(resource);
    const desired: Desired = {
      stack: stack.name,
      resources: claims,
      scope: this.scope && new Set([...this.scope, ...claims.values().map(({ id }) => id)]),
      assumed: new Set(stack.assumes?.map(({ target }) => target)),
      adoptable,
      broken,
      sourceOf: (id) => claims.slots.get(id)?.claim.source,
    };
    return { desired, findings, diagnostics, overlay: { draft, left } };
  }

  private standInsFor(assumptions: readonly Assumption[]): Claim[] {
    return assumptions.flatMap(({ target, attributes, source }) => {
      const standIn = standInFor(target, attributes);
      const found = resolveTarget(this.existing, target).length > 0;
      const declared = candidatesFor(target).some((id) => this.claims.isExplicit(id));
      return standIn && !found && !declared ? [{ ...standIn, source, standIn: true }] : [];
    });
  }

  /** Gives the admitted resources that may bring others: generators, and unowned stand-ins. */
  private admitAll(slots: readonly Slot[]): Resource[] {
    const special = new Multimap<readonly [Slot, Resource]>();
    for (const slot of tracked('Checking', slots)) {
      const kind = kindNamed(slot.claim.kind);
      const resource = this.admit(slot, kind);
      if (resource === undefined) continue;
      if (kind.arrange || kind.generate || resource.owner === null) {
        special.add(kind.name, [slot, resource]);
      } else if (resource === slot.existing && !this.draft.touches(slot.id))
        slot.resource = resource;
      else this.desire(slot, resource);
    }
    return special.entries().flatMap(([name, pairs]) => {
      const kind = kindNamed(name);
      const resources = pairs.map(([, resource]) => resource);
      const admitted = kind.arrange?.(resources, this.existing) ?? resources;
      pairs.forEach(([slot, resource], index) => this.desire(slot, admitted[index] ?? resource));
      return kind.generate ? admitted : admitted.filter(({ owner }) => owner === null);
    });
  }

  /** The resource that a claim asks for, unless it is refused or is someone else's to keep. */
  private admit({ id, claim, existing }: Slot, kind: Kind): Resource | undefined {
    if (claim.unreadable) {
      this.broken.add(id);
      return undefined;
    }
    const isOutOfScope = this.scope?.has(id) === false;
    if (claim.implicit && isOutOfScope && existing?.declaredBy) return undefined;
    const { attributes, problems } = kind.normalize(
      nameOfId(id),
      claim.attributes,
      existing?.attributes,
    );
    if (claim.implicit && existing && existing.owner !== this.stack.name) {
      const originIsAdopted = this.existing.get(claim.origin ?? '')?.owner === null;
      const goesAlong = originIsAdopted && sameValue(attributes, existing.attributes);
      if (existing.owner !== null || !(kind.runtime || goesAlong)) return undefined;
    }
    for (const problem of problems)
      this.findings.push({ id, problem: claim.implicit ? explainImplicit(problem) : problem });
    if (attributes === undefined) {
      this.broken.add(id);
      return undefined;
    }
    const resource = withObserved(
      {
        id,
        attributes,
        owner: claim.standIn ? null : this.stack.name,
        protect: claim.protect ? true : undefined,
        // Content is fitted last. Until then, assuming it unchanged keeps the draft small.
        content: existing?.content,
        declaredContent: claim.content && existing?.declaredContent,
      },
      existing,
    );
    // What is unchanged is held once, and compares by identity from here on.
    return existing && sameResource(existing, resource) ? existing : resource;
  }

  private desire(slot: Slot, resource: Resource): void {
    slot.resource = resource;
    this.draft.put(resource);
  }

  private generate(resource: Resource): Claim[] {
    const { source, adopt, standIn } = this.claims.slots.get(resource.id)?.claim ?? {};
    const generated = (kindOf(resource).generate?.(resource, this.draft) ?? []).map(
      (declaration): Claim => ({
        ...declaration,
        adopt,
        standIn,
        origin: resource.id,
        source: source && { locate: () => source.locate(declaration.at) },
      }),
    );
    if (!standIn) return generated;
    const needs = needsOf(resource).filter(
      ({ strength, optional }) => strength === 'hard' && !optional,
    );
    return [...generated, ...this.standInsFor(needs.map(({ target }) => ({ target, source })))];
  }

  private fitContent(slot: Slot, written: WrittenContent): void {
    const { id, claim, resource } = slot;
    if (resource === undefined) return;
    const kind = kindOf(resource);
    const format = kind.recordFormat(resource, this.draft);
    if (format === undefined) {
      // A missing or unsuitable parent is reported as such.
      const parent = kind.parent(resource);
      const explained = parent !== undefined && !this.draft.get(parent);
      if (!explained && !kind.check(resource, this.draft).some(isError)) {
        this.findings.push({ id, problem: HOLDS_NO_CONTENT });
      }
      return;
    }
    const fitted =
      'text' in written ? format.fromText(written.text) : format.fromBytes(written.bytes);
    if ('records' in fitted) {
      const content = this.pool.add(fitted.records);
      this.desire(slot, { ...resource, content, declaredContent: content?.hash ?? EMPTY_HASH });
      return;
    }
    for (const problem of fitted.problems) {
      const line = written.locateLine?.(problem.contentLine ?? 1);
      this.diagnostics.push(diagnose(problem, id, line ?? claim.source?.locate()));
    }
  }

  private release(): void {
    // What the stack once declared and now assumes is still needed, so it must not be deleted.
    const assumed = (this.stack.assumes ?? [])
      .flatMap(({ target }) => resolveTarget(this.existing, target))
      .filter(({ id, owner }) => owner === this.stack.name && !this.claims.isExplicit(id))
      .map(({ id }) => ({ id, source: undefined }));
    for (const { id: root, source } of [...(this.stack.release ?? []), ...assumed]) {
      if (this.claims.isExplicit(root)) {
        this.diagnostics.push(diagnose(RELEASED_AND_DECLARED, root, source?.locate()));
        continue;
      }
      const [slot, holder] = [this.claims.slots.get(root), this.existing.get(root)];
      if (slot?.resource) {
        slot.resource = undefined;
        if (holder) this.draft.put(holder);
        else this.draft.remove(root);
      }
      const generated = holder ? [...generatedBy(holder, this.existing).keys()] : [];
      for (const id of [root, ...generated].flatMap((top) => [...subtree(this.existing, top)])) {
        const resource = this.existing.get(id);
        if (resource?.owner !== this.stack.name || this.claims.get(id)) continue;
        this.claims.released.set(id, released(resource));
        this.draft.put(released(resource));
      }
    }
  }
}

/** An implicit declaration that lacks attributes was most likely meant to exist already. */
function explainImplicit(problem: Problem): Problem {
  if (problem.code !== 'SC004') return problem;
  return {
    ...problem,
    message: `It does not exist, and to create it ${problem.message}`,
    remedy: `${problem.remedy} Or first apply the stack that declares it.`,
    needsSystem: true,
  };
}

const HOLDS_NO_CONTENT: Problem = {
  code: 'ST021',
  message: 'Content is declared for it, but it holds no records of its own.',
  remedy: 'Remove the content, or declare it on a member, a sequential data set or a cluster.',
};

const RELEASED_AND_DECLARED: Problem = {
  code: 'ST022',
  message: 'It is listed under release, but the stack still declares it.',
  remedy: 'Remove its declaration to release it, or take it off the list to keep it.',
};
