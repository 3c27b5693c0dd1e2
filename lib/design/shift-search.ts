import type { Random } from '../slots/random.js';
import type { Candidate } from './model.js';
import type { Neighbours } from './neighbours.js';
import type { Selection } from './selection.js';

// Shares of the steps; the rest are small random changes.
const REPLACING = 0.2;
const FLOODING = 0.1;
/** How much chance upsets the ranking of shifts by the LP's prices. */
const NOISE = 0.5;
/** Shifts tried at once as a replacement. */
const BATCH = 3;

/** Local search on the set of open shifts, with the LP as the judge of every step. */
export class ShiftSearch {
  open: readonly Candidate[];
  cost: number;

  constructor(
    readonly selection: Selection,
    private readonly neighbours: Neighbours,
    private readonly random: Random,
    start: readonly Candidate[],
  ) {
    selection.reset(start);
    selection.prune();
    this.open = selection.open;
    this.cost = selection.cost;
  }

  /** Opens the shifts that the LP's prices favour for as long as that pays. */
  grow(): boolean {
    return this.settle(this.cost - 1e-2, () => this.selection.join(this.selection.promising(1, 0.1)));
  }

  /** Tries one random change, and keeps it if it costs at most about `temperature` more. */
  step(temperature: number): boolean {
    const limit = this.cost + 1e-2 - temperature * Math.log(1 - this.random.next());
    const kind = this.random.next();
    if (kind < REPLACING && this.open.length > 0) return this.settle(limit, () => this.replaceByPrices(limit));
    if (kind < REPLACING + FLOODING) return this.settle(limit, () => this.flood(limit));
    return this.settle(limit, () => this.change(limit));
  }

  private settle(limit: number, attempt: () => boolean | void): boolean {
    const { selection } = this;
    if (attempt() !== false) {
      selection.prune();
      if (selection.cost <= limit) {
        this.open = selection.open;
        this.cost = selection.cost;
        return true;
      }
    }
    selection.reset(this.open);
    this.cost = selection.cost;
    return false;
  }

  private change(limit: number): boolean {
    const { selection } = this;
    const { leaving, joining } = this.neighbours.change(this.open);
    const closing = leaving.map(([old]) => old);
    selection.join(joining);
    const room = limit - selection.priceOf(selection.open.filter((own) => !closing.includes(own)));
    return closing.every((old) => selection.close(old, room));
  }

  /** Closes a shift or two, and opens what the prices then ask for. */
  private replaceByPrices(limit: number): boolean {
    const { selection, random } = this;
    const one = random.pick(this.open);
    const other = random.next() < 0.5 ? this.neighbours.near(one, this.open) : undefined;
    selection.close(one);
    if (other) selection.close(other);
    for (let added = 0; added < (other ? 2 : 1) && selection.cost > limit; added++) {
      const joining = selection.promising(BATCH, NOISE).filter((own) => own !== one);
      selection.join(joining);
      for (const own of this.byUse(joining).slice(0, -1)) selection.close(own);
    }
    return true;
  }

  /** Opens several shifts, then closes all that can be spared. */
  private flood(limit: number): boolean {
    const { selection, random, neighbours } = this;
    const joining = selection.promising(random.below(4), NOISE);
    for (let i = random.below(4); i > 0 && this.open.length > 0; i--)
      joining.push(...neighbours.change(this.open).joining);
    selection.join(joining);
    const old = random.shuffle([...this.open]);
    for (const own of [...old, ...joining]) {
      const saving =
        selection.priceOf(selection.open) - selection.priceOf(selection.open.filter((other) => other !== own));
      if (saving > 0 && !selection.close(own, selection.lpCost + saving + 1e-2)) selection.join([own]);
    }
    return selection.cost <= limit;
  }

  private byUse(candidates: readonly Candidate[]): Candidate[] {
    const heads = this.selection.heads();
    const use = ({ columns }: Candidate): number => columns.reduce((sum, column) => sum + heads.get(column)!, 0);
    return candidates.toSorted((a, b) => use(a) - use(b));
  }
}
