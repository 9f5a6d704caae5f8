/*
 * RACF tells users apart by a few marks: the ID, the groups, group-OPERATIONS and some attributes.
 * One resource heeds few of them, so its users fall into a few cohorts, and one decision for each
 * cohort does for all.
 */
import { connectKind, parseConnectName } from '../../kinds/racf/connect';
import { groupKind } from '../../kinds/racf/group';
import { EVERY_USER } from '../../kinds/racf/permit';
import { firstQualifier } from '../../kinds/racf/profile';
import { findRequester, type Requester, scopesOver } from '../../kinds/racf/requester';
import { userKind } from '../../kinds/racf/user';
import { changesOfKind } from '../../model/change';
import { Multimap } from '../../model/multimap';
import { kindOfId, nameOfId, type Resource } from '../../model/resource';
import { compareText } from '../../model/value';
import type { Transition } from '../../planner/integrity';
import type { Protection } from './protection';
import type { Subject } from './subjects';

/** Marks that are not names. No user or group starts with `!` or `+`. */
export const TRAIT = {
  absent: '!new or deleted',
  revoked: '!REVOKED',
  restricted: '!RESTRICTED',
  operations: '!OPERATIONS',
  special: '!SPECIAL',
} as const;

export function isGroupOperations(mark: string): boolean {
  return mark.startsWith('+');
}

/** From this many holders, the split by a mark is kept for the next resource that heeds it. */
const MANY = 64;

type Sides<T> = readonly [before: T, after: T];

interface Person {
  readonly requesters: Sides<Requester | undefined>;
  readonly marks: Sides<readonly string[]>;
}

/** Users that one resource cannot tell apart, before or after. */
export interface Cohort {
  readonly size: number;
  /** One of them. A side on which the user does not exist is `undefined`. */
  readonly requesters: Sides<Requester | undefined>;
  /** Such as `120 users (PAYDEV, RESTRICTED)`. */
  describe(): string;
  members(): string[];
}

/** How many users have each signature. */
type Tally = ReadonlyMap<string, number>;

function marksOf(requester: Requester | undefined): string[] {
  if (requester === undefined) return [TRAIT.absent];
  const { name, attributes, groups, operatesIn } = requester;
  const traits = (['restricted', 'operations', 'special'] as const).filter(
    (key) => attributes[key],
  );
  return [
    name,
    ...groups,
    ...operatesIn.map((group) => `+${group}`),
    ...traits.map((key) => TRAIT[key]),
    ...(attributes.revoked || groups.length === 0 ? [TRAIT.revoked] : []),
  ];
}

/** At least the marks that a decision under this protection can depend on. */
function marksHeededBy({ view, coverage, permits }: Protection): string[] {
  if (coverage === undefined) return [];
  const { resourceClass, resource, profiles } = coverage;
  const grantees = permits.map(({ grantee }) => grantee).filter((name) => name !== EVERY_USER);
  if (profiles.length === 0) return [TRAIT.special, ...grantees];
  const qualifier = resourceClass.name === 'DATASET' ? [firstQualifier(resource)] : [];
  const owners = [...qualifier, ...profiles.flatMap(({ attributes }) => attributes.owner ?? [])];
  return [
    TRAIT.restricted,
    TRAIT.operations,
    ...qualifier.filter((name) => view.get(userKind.id(name))),
    ...owners.flatMap((owner) => [...scopesOver(view, owner)].map((group) => `+${group}`)),
    ...grantees,
  ];
}

/** The users of a transition, or `only` some. It reads no user until a resource heeds one's mark. */
export class Census {
  private readonly people = new Map<string, Person>();
  private readonly holders = new Map<string, readonly string[]>();
  private readonly tallies = new Map<string, Tally>();
  /** The connects that are new or changed, by group. */
  private joining: Multimap<Resource> | undefined;
  private unusual: readonly string[] | undefined;

  constructor(
    private readonly transition: Transition,
    private readonly changed: ReadonlyMap<string, unknown>,
    private readonly only?: 'changed',
  ) {}

  marksOf(user: string): Sides<readonly string[]> {
    return this.person(user).marks;
  }

  requestersOf(user: string): Sides<Requester | undefined> {
    return this.person(user).requesters;
  }

  /** All but the users without any mark that the subject heeds. */
  cohortsOf({ before, after }: Subject): Cohort[] {
    const heeded = [TRAIT.absent, TRAIT.revoked, ...marksHeededBy(before), ...marksHeededBy(after)];
    const sizes = new Map(heeded.map((mark) => [mark, this.holdersOf(mark).length]));
    const size = (mark: string): number => sizes.get(mark) ?? 0;
    const marks = [...sizes.keys()]
      .filter((mark) => size(mark) > 0)
      .sort((left, right) => size(right) - size(left) || compareText(left, right));
    const common = marks.filter((mark) => size(mark) >= MANY);
    const all = new Set(marks);
    const tally = this.split(this.tallyOf(common), common, marks.slice(common.length));
    return [...tally].flatMap(([signature, count]) => {
      const own = [...new Set(signature.split(/[,/]/))].filter((mark) => mark !== '');
      const rarest = own.find((mark) => own.every((other) => size(mark) <= size(other)));
      if (rarest === undefined || count === 0) return [];
      const belongs = (user: string): boolean => this.signature(user, all) === signature;
      const words = (): string[] =>
        own.map((mark) => mark.replace('!', '').replace('+', 'OPERATIONS in '));
      return {
        size: count,
        requesters: this.requestersOf(this.holdersOf(rarest).find(belongs) ?? ''),
        describe: () => `${count} users (${words().join(', ')})`,
        members: () => this.holdersOf(rarest).filter(belongs),
      };
    });
  }

  private signature(user: string, heeded: ReadonlySet<string>): string {
    const [had, has] = this.person(user).marks;
    const among = (marks: readonly string[]): string =>
      marks.filter((mark) => heeded.has(mark)).join();
    const first = among(had);
    return `${first}/${has === had ? first : among(has)}`;
  }

  private tallyOf(marks: readonly string[]): Tally {
    if (marks.length === 0) return new Map();
    const earlier = marks.slice(0, -1);
    const tally =
      this.tallies.get(marks.join()) ?? this.split(this.tallyOf(earlier), earlier, marks.slice(-1));
    this.tallies.set(marks.join(), tally);
    return tally;
  }

  /** Refines a tally by further marks, at a cost in proportion to the holders of those alone. */
  private split(tally: Tally, earlier: readonly string[], further: readonly string[]): Tally {
    const [coarse, fine] = [new Set(earlier), new Set([...earlier, ...further])];
    const refined = new Map(tally);
    const count = (signature: string, by: number): void => {
      refined.set(signature, (refined.get(signature) ?? 0) + by);
    };
    for (const user of new Set(further.flatMap((mark) => this.holdersOf(mark)))) {
      count(this.signature(user, coarse), -1);
      count(this.signature(user, fine), 1);
    }
    return refined;
  }

  private person(user: string): Person {
    let person = this.people.get(user);
    if (person === undefined) {
      const on = (side: 'before' | 'after'): Requester | undefined => {
        const view = this.transition[side];
        return view.get(userKind.id(user)) && findRequester(view, user);
      };
      const before = on('before');
      const after = this.changed.has(user) ? on('after') : before;
      const had = marksOf(before);
      person = {
        requesters: [before, after],
        marks: [had, after === before ? had : marksOf(after)],
      };
      this.people.set(user, person);
    }
    return person;
  }

  /** The users that have the mark on either side, by name. */
  private holdersOf(mark: string): readonly string[] {
    let holders = this.holders.get(mark);
    if (holders === undefined) {
      holders = [...new Set(this.candidatesFor(mark))]
        .filter((user) => !this.only || this.changed.has(user))
        .filter((user) => this.marksOf(user).some((marks) => marks.includes(mark)))
        .sort();
      this.holders.set(mark, holders);
    }
    return holders;
  }

  private candidatesFor(mark: string): readonly string[] {
    if (mark.startsWith('!')) return (this.unusual ??= this.findUnusual());
    const { before, after, changes } = this.transition;
    const name = isGroupOperations(mark) ? mark.slice(1) : mark;
    this.joining ??= Multimap.of(
      changesOfKind(changes, connectKind).flatMap((change) => change.after ?? []),
      ({ id }) => parseConnectName(nameOfId(id)).group,
    );
    const connected = before
      .referrers(groupKind.id(name))
      .filter(({ id }) => kindOfId(id) === connectKind.name)
      .concat(this.joining.get(name))
      .filter(({ attributes }) => name === mark || attributes.operations)
      .map(({ id }) => parseConnectName(nameOfId(id)).user);
    return (before.get(userKind.id(name)) ?? after.get(userKind.id(name)))
      ? [name, ...connected]
      : connected;
  }

  /** At least the users with a trait. Stored attributes tell, since each trait is off by default. */
  private findUnusual(): string[] {
    const { before } = this.transition;
    if (this.only) return [...this.changed.keys()];
    const users = before
      .ofKind(userKind.name)
      .filter(
        ({ attributes: has }) => has.revoked ?? has.restricted ?? has.operations ?? has.special,
      );
    const connects = before.ofKind(connectKind.name).filter(({ attributes }) => attributes.revoked);
    return [
      ...this.changed.keys(),
      ...users.map(({ id }) => nameOfId(id)),
      ...connects.map(({ id }) => parseConnectName(nameOfId(id)).user),
    ];
  }
}
