import { TRUE_PRICES } from '../breaks/cover.js';
import type { Candidate, Column } from './model.js';
import type { Placed, Plan, Snapshot } from './plan.js';

// In units of a slot's typical price.
const STIFFNESS = 0.4;
const STEP = 0.07;
const JITTER = 0.02;
/** Share of the duties that may change shift in a sweep. */
const MOVERS = 0.15;
const GAIN = 1e-6;

/** Local search on the duties of a set of open shifts: new breaks, another shift, one person more or fewer. */
export class PricedSearch {
  private open: readonly Column[] = [];
  private readonly overlapping = new Map<Column, Column[]>();

  constructor(readonly plan: Plan) {}

  /** The shifts that people may move to. With none, only breaks change. */
  allow(candidates: readonly Candidate[]): void {
    this.open = candidates.flatMap((candidate) => candidate.columns);
    this.overlapping.clear();
    this.plan.cover.setPricing(STIFFNESS, JITTER);
  }

  /** Lets every duty respond to the prices once, then updates the prices. */
  sweep(step = STEP): void {
    const { plan } = this;
    plan.random.shuffle(plan.duties);
    for (let index = 0; index < plan.duties.length; index++) plan.rebreak(index);
    if (this.open.length > 0) {
      const moves = Math.ceil(MOVERS * Math.min(plan.duties.length + 1, 3 * this.open.length));
      for (let move = 0; move < moves; move++) {
        if (plan.duties.length > 0) this.move(plan.random.below(plan.duties.length));
        if (move % 2 === 0) this.hire(plan.random.pick(this.open));
      }
    }
    plan.cover.learn(step);
  }

  /** The nearest local optimum of the true cost. The plan itself is left as it was. */
  polished(moveHeads: boolean): Snapshot {
    const { plan } = this;
    const before = [...plan.duties];
    plan.cover.setPricing(TRUE_PRICES, 0);
    for (let changed = true, round = 0; changed && round < 20; round++) {
      changed = false;
      for (let index = 0; index < plan.duties.length; index++) changed = plan.rebreak(index) || changed;
      if (changed || !moveHeads || this.open.length === 0) continue;
      for (const column of this.open) while (this.hire(column)) changed = true;
      for (let index = plan.duties.length - 1; index >= 0; index--) changed = this.move(index) || changed;
    }
    const snapshot = plan.snapshot();
    plan.restore(before);
    plan.cover.setPricing(STIFFNESS, JITTER);
    return snapshot;
  }

  private hire(column: Column): boolean {
    const { plan } = this;
    if (plan.tally.joinCost(column) + plan.cover.joinCost(column) >= -GAIN) return false;
    plan.add({ column, pattern: column.graph.trace() });
    return true;
  }

  /** Sends a duty home or to an overlapping shift, if that is cheaper than staying. */
  private move(index: number): boolean {
    const { plan } = this;
    const old = plan.removeAt(index);
    let best: Placed | undefined = old;
    let bestCost = plan.tally.joinCost(old.column) + plan.cover.patternCost(old.column, old.pattern) - GAIN;
    if (bestCost > 0) [best, bestCost] = [undefined, 0];
    const others = this.othersOf(old.column);
    if (others.length > 0) {
      // The nearest shifts come first and are tried most.
      const column = others[Math.floor(others.length * plan.random.next() ** 2)];
      if (plan.tally.joinCost(column) + plan.cover.joinCost(column) < bestCost)
        best = { column, pattern: column.graph.trace() };
    }
    if (best) plan.add(best);
    return best !== old;
  }

  private othersOf(column: Column): Column[] {
    let others = this.overlapping.get(column);
    if (!others) {
      const distance = (other: Column): number =>
        Math.abs(other.slot - column.slot) +
        Math.abs(other.slot + other.graph.slots - column.slot - column.graph.slots);
      others = this.open
        .filter((other) => other !== column && (other.day === column.day || distance(other) < column.graph.slots))
        .sort((a, b) => distance(a) - distance(b));
      this.overlapping.set(column, others);
    }
    return others;
  }
}
