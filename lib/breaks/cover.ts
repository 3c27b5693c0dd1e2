import type { Random } from '../slots/random.js';
import type { RowCosts } from '../slots/row-costs.js';
import { Crowding } from './crowding.js';
import type { BreakGraph } from './graph.js';
import type { Landscape } from './landscape.js';
import type { Pattern } from './pattern.js';

/** Where a shift lies and which breaks it may take. */
export interface Berth {
  /** Its first slot. */
  readonly slot: number;
  readonly graph: BreakGraph;
}

/** A stretch of slots, which may wrap round. */
export interface Span {
  readonly slot: number;
  readonly slots: number;
}

/** Stiff enough that prices are the true marginal costs. */
export const TRUE_PRICES = 1e18;
const NOISE_SAMPLES = 4096;
const IMPROVEMENT = 1e-7;
/** Changes are noted for blocks of 2 ** BLOCK_BITS slots. */
const BLOCK_BITS = 3;

/**
 * The people working in each slot, and the price of being away from it.
 *
 * True marginal costs are flat on either side of the demand, and a search on them soon stalls. Prices here are
 * smoothed around a multiplier per slot, which rises while the slot is short and falls while it has a surplus.
 */
export class Cover {
  readonly heads: Int32Array;
  readonly multipliers: Float64Array;
  readonly crowding?: Crowding;
  readonly whole: Span;
  private clock = 0;
  private work = 0;
  private readonly costs: RowCosts;
  private readonly scales: Float64Array;
  /** The worth of one more person, and of the last one present. */
  private readonly joinPrice: Float64Array;
  private readonly stayPrice: Float64Array;
  private readonly changedAt: Float64Array;
  private readonly prefix: Float64Array;
  private readonly breakPrefix?: Float64Array;
  private readonly noise: Float64Array;
  private noiseAt = 0;
  private jitter = 0;
  private stiffness = TRUE_PRICES;

  constructor({ coverCosts, scales, crowdRows, longestShift }: Landscape, random: Random) {
    const { count } = coverCosts;
    this.costs = coverCosts;
    this.scales = scales;
    this.whole = { slot: 0, slots: count };
    this.heads = new Int32Array(count);
    this.multipliers = new Float64Array(count);
    this.joinPrice = new Float64Array(count);
    this.stayPrice = new Float64Array(count);
    this.changedAt = new Float64Array((count >> BLOCK_BITS) + 1);
    this.prefix = new Float64Array(longestShift + 1);
    this.noise = Float64Array.from({ length: NOISE_SAMPLES + longestShift }, () => random.next() - 0.5);
    if (crowdRows.length > 0) {
      this.crowding = new Crowding(crowdRows, count);
      this.breakPrefix = new Float64Array(longestShift + 1);
    }
    this.setPricing(TRUE_PRICES, 0);
  }

  /** The effort since the last call, in nanoseconds as estimated from the graphs' sizes. */
  takeWork(): number {
    const { work } = this;
    this.work = 0;
    return work;
  }

  /** Prices outside the span are out of date until they are set again. */
  setPricing(stiffness: number, jitter: number, span = this.whole): void {
    this.stiffness = stiffness;
    this.jitter = jitter;
    for (let i = 0; i < span.slots; i++) this.reprice((span.slot + i) % this.heads.length);
    this.work += 20 * span.slots;
  }

  /** Moves every multiplier by `step` for each person missing or in surplus. */
  learn(step: number, span = this.whole): void {
    const { costs, heads, multipliers, scales, crowding } = this;
    for (let i = 0, slot = span.slot; i < span.slots; i++) {
      const next = costs.price(slot, heads[slot], multipliers[slot], step * scales[slot]);
      const crowded = crowding !== undefined && crowding.learn(slot, step * scales[slot]);
      if (next !== multipliers[slot] || crowded) {
        multipliers[slot] = next;
        this.reprice(slot);
      }
      if (++slot === heads.length) slot = 0;
    }
    this.work += 500 + 12 * span.slots;
  }

  /** A mark for `changedSince`. */
  now(): number {
    return ++this.clock;
  }

  /** Whether any price within the shift has changed since the mark. */
  changedSince(berth: Berth, mark: number): boolean {
    const { changedAt } = this;
    const count = this.heads.length;
    const last = berth.slot + berth.graph.slots - 1;
    this.work += 20;
    for (let block = berth.slot >> BLOCK_BITS; block <= Math.min(last, count - 1) >> BLOCK_BITS; block++) {
      if (changedAt[block] >= mark) return true;
    }
    for (let block = 0; block <= (last - count) >> BLOCK_BITS; block++) if (changedAt[block] >= mark) return true;
    return false;
  }

  /** The true cost of the present cover. */
  cost(): number {
    let total = this.crowding?.cost() ?? 0;
    for (let slot = 0; slot < this.heads.length; slot++) total += this.costs.cost(slot, this.heads[slot]);
    this.work += 4 * this.heads.length;
    return total;
  }

  /** Counts a duty in (`sign` 1) or out (-1). */
  count(berth: Berth, pattern: Pattern, sign: number): void {
    let from = 0;
    for (const { start, back } of pattern.pauses) {
      this.countRange(berth.slot + from, berth.slot + start, sign);
      from = back;
    }
    this.countRange(berth.slot + from, berth.slot + berth.graph.slots, sign);
    this.crowding?.countBreaks(berth, pattern, sign);
    this.crowding?.countDuty(berth, sign);
  }

  /** Gives a counted duty other breaks, and returns the change in the true cost. */
  exchange(berth: Berth, old: Pattern, next: Pattern): number {
    const { slot } = berth;
    const { crowding } = this;
    let change = next.cost - old.cost;
    for (const { start, back } of old.pauses) {
      if (!hasTwin(next, start, back)) change += this.countRange(slot + start, slot + back, 1);
    }
    for (const { start, back } of next.pauses) {
      if (!hasTwin(old, start, back)) change += this.countRange(slot + start, slot + back, -1);
    }
    this.work += 400;
    return crowding ? change + crowding.countBreaks(berth, old, -1) + crowding.countBreaks(berth, next, 1) : change;
  }

  /** What one more duty with its best breaks would cost under the prices; `berth.graph.trace()` gives the breaks. */
  joinCost(berth: Berth): number {
    const worth = this.priceNewcomer(berth);
    return this.solve(berth.graph) - worth;
  }

  /** What one more duty with these breaks would cost under the prices. */
  patternCost(berth: Berth, pattern: Pattern): number {
    const worth = this.priceNewcomer(berth);
    return this.priceOf(pattern) - worth;
  }

  /** Breaks that a counted duty would prefer to its present ones under the prices, if any. */
  bestResponse(berth: Berth, current: Pattern): Pattern | undefined {
    const { graph, slot } = berth;
    let from = 0;
    this.nextNoise();
    for (const { start, back } of current.pauses) {
      this.sumPrices(this.stayPrice, slot, from, start);
      this.sumPrices(this.joinPrice, slot, start, back);
      from = back;
    }
    this.sumPrices(this.stayPrice, slot, from, graph.slots);
    if (this.crowding) this.sumBreakPrices(berth, current);
    const cost = this.priceOf(current);
    return this.solve(graph) < cost - IMPROVEMENT * (1 + Math.abs(cost) * 1e-4) ? graph.trace() : undefined;
  }

  /** Sums the prices for one more duty, and returns what it would be worth without breaks. */
  private priceNewcomer(berth: Berth): number {
    const { slots } = berth.graph;
    this.nextNoise();
    this.sumPrices(this.joinPrice, berth.slot, 0, slots);
    let worth = this.prefix[slots];
    if (this.crowding) {
      this.crowding.countDuty(berth, 1);
      this.sumBreakPrices(berth);
      this.crowding.countDuty(berth, -1);
      for (let i = 0; i < slots; i++) {
        const slot = (berth.slot + i) % this.heads.length;
        worth += this.crowding.dutyWorth(slot, this.stiffness * this.scales[slot]);
      }
    }
    return worth;
  }

  private priceOf(pattern: Pattern): number {
    const { prefix, breakPrefix } = this;
    let cost = pattern.cost;
    for (const { start, end, back } of pattern.pauses) {
      cost += prefix[back] - prefix[start];
      if (breakPrefix) cost += breakPrefix[end] - breakPrefix[start];
    }
    return cost;
  }

  private solve(graph: BreakGraph): number {
    this.work += 300 + 6 * graph.slots + 1.7 * graph.size;
    return graph.solve(this.prefix, this.breakPrefix);
  }

  private nextNoise(): void {
    this.noiseAt = (this.noiseAt * 1229 + 351) % NOISE_SAMPLES;
  }

  private sumPrices(prices: Float64Array, first: number, from: number, to: number): void {
    const { prefix, noise, noiseAt, jitter, scales } = this;
    const count = prices.length;
    let slot = (first + from) % count;
    let sum = prefix[from];
    for (let i = from; i < to; i++) {
      sum += prices[slot] + jitter * scales[slot] * noise[noiseAt + i];
      prefix[i + 1] = sum;
      if (++slot === count) slot = 0;
    }
  }

  private sumBreakPrices(berth: Berth, current?: Pattern): void {
    const sums = this.breakPrefix!;
    const pauses = current?.pauses ?? [];
    for (let i = 0, next = 0; i < berth.graph.slots; i++) {
      const slot = (berth.slot + i) % this.heads.length;
      if (next < pauses.length && i >= pauses[next].end) next++;
      const own = next < pauses.length && i >= pauses[next].start ? 1 : 0;
      sums[i + 1] = sums[i] + this.crowding!.breakPrice(slot, 0 - own, this.stiffness * this.scales[slot]);
    }
    this.work += 15 * berth.graph.slots;
  }

  private countRange(from: number, to: number, sign: number): number {
    const { heads, costs } = this;
    let change = 0;
    for (let i = from, slot = from % heads.length; i < to; i++) {
      change += costs.cost(slot, heads[slot] + sign) - costs.cost(slot, heads[slot]);
      heads[slot] += sign;
      this.reprice(slot);
      if (++slot === heads.length) slot = 0;
    }
    this.work += 20 * (to - from);
    return change;
  }

  private reprice(slot: number): void {
    const heads = this.heads[slot];
    const multiplier = this.multipliers[slot];
    const stiffness = this.stiffness * this.scales[slot];
    this.joinPrice[slot] = this.costs.price(slot, heads + 0.5, multiplier, stiffness);
    this.stayPrice[slot] = this.costs.price(slot, heads - 0.5, multiplier, stiffness);
    this.changedAt[slot >> BLOCK_BITS] = this.clock;
  }
}

function hasTwin(pattern: Pattern, start: number, back: number): boolean {
  for (const pause of pattern.pauses) if (pause.start >= start) return pause.start === start && pause.back === back;
  return false;
}
