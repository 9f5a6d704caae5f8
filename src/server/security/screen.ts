import {
  Clearance,
  isRacf,
  type Objection,
  objectionToReading,
  objectionToSeeing,
  objectionToStack,
} from '../../analysis/authority';
import { isPackage } from '../../kinds/governance/package';
import type { Resource } from '../../model/resource';
import type { Snapshot } from '../../plane/control-plane';
import { Draft } from '../../planner/draft';
import { IndexedView, type LookUp } from '../../planner/estate';
import { parentOf } from '../../planner/relations';
import type { Holdings, Tenure } from './holdings';

type Question = (resource: Resource, who: Clearance) => Objection;

/** One state of the system as one user may know it. As a view, it lacks what they may not see. */
export class Screen extends IndexedView {
  /** By the number of departures that came before. */
  private readonly earlier = new Map<number, Clearance>();

  constructor(
    readonly whole: Snapshot,
    readonly who: Clearance,
    private readonly holdings: Holdings,
  ) {
    super();
  }

  get(id: string): Resource | undefined {
    const resource = this.whole.existing.get(id);
    return resource && this.shows(resource) ? resource : undefined;
  }

  lookUp(lookUp: LookUp, key: string): readonly Resource[] {
    return this.whole.existing[lookUp](key).filter((resource) => this.shows(resource));
  }

  mayReferInto(space: string): boolean {
    return this.whole.existing.mayReferInto(space);
  }

  all(): Resource[] {
    return this.whole.existing.all().filter((resource) => this.shows(resource));
  }

  showsStack(stack: string): boolean {
    return !objectionToStack(stack, 'READ', this.who);
  }

  showsPast(tenure: Tenure): boolean {
    const current = this.whole.existing.get(tenure.resource.id);
    return current ? this.shows(current) : !this.objectionToPast(tenure, objectionToSeeing);
  }

  objectionToReading(resource: Resource): Objection {
    return this.objectionTo(resource, objectionToReading, this.who);
  }

  /** Content is for whoever may read any one thing that holds or held it. */
  accessTo(hash: string): 'allowed' | 'unknown' | NonNullable<Objection> {
    let first: Objection;
    for (const tenure of this.holdings.holdersOf(hash)) {
      const objection = this.objectionToPast(tenure, objectionToReading);
      if (objection === undefined) return 'allowed';
      first ??= this.showsPast(tenure) ? objection : undefined;
      first ??= WITHHELD;
    }
    return first ?? 'unknown';
  }

  private shows(resource: Resource): boolean {
    return !this.objectionTo(resource, objectionToSeeing, this.who);
  }

  /** A package is a plan, so it shows only to those who may see all that the plan does. */
  private objectionTo(resource: Resource, question: Question, who: Clearance): Objection {
    const objection = question(resource, who);
    if (objection || !isPackage(resource.id)) return objection;
    const hidden = this.holdings.shownBy(resource).some((it) => objectionToSeeing(it, who));
    return hidden ? WITHHELD : undefined;
  }

  /** Today's rules hold for the past, and so does protection that has been deleted since. */
  private objectionToPast({ resource, until }: Tenure, question: Question): Objection {
    const current = this.whole.existing.get(resource.id);
    // A past file has its owner from the directories of its time, which may be gone.
    const isInFileTree = resource.id.startsWith('zfs.');
    return (
      (isInFileTree ? undefined : this.objectionTo(resource, question, this.who)) ??
      (current && this.objectionTo(current, question, this.who)) ??
      this.objectionTo(resource, question, this.clearanceAt(until))
    );
  }

  private clearanceAt(sequence: number): Clearance {
    const { departed } = this.holdings;
    const start = this.holdings.departedBefore(sequence);
    if (start === departed.length) return this.who;
    let clearance = this.earlier.get(start);
    if (clearance === undefined) {
      const { existing } = this.whole;
      const view = new Draft(existing);
      for (const { resource } of departed.slice(start).reverse()) {
        // A profile that has been defined again speaks for the past. A new directory does not,
        // since anyone may have made it.
        const isPermit = resource.id.startsWith('racf.permit:');
        const successor = existing.get(isPermit ? (parentOf(resource) ?? '') : resource.id);
        if (successor === undefined || !isRacf(resource)) view.put(resource);
      }
      this.earlier.set(start, (clearance = new Clearance(view, this.who.requester.name)));
    }
    return clearance;
  }
}

const WITHHELD = {
  message: 'It belongs to something that you may not see.',
  remedy: 'Ask a SPECIAL user for access to that.',
};
