import type { RowCosts } from '../slots/row-costs.js';
import type { BreakGraph } from './graph.js';
import type { Pattern } from './pattern.js';

/** Where a shift lies and which breaks it may take. */
export interface Berth {
  /** Its first slot. */
  readonly slot: number;
  readonly graph: BreakGraph;
}

/** Stiff enough that prices are the true marginal costs. */
export const TRUE_PRICES = 1e15;
const NOISE_SAMPLES = 4096;
const IMPROVEMENT = 1e-7;

/**
 * The people working in each slot, and the price of being away from it.
 *
 * True marginal costs are flat on either side of the demand, and a search on them soon stalls. Prices here are
 * smoothed around a multiplier per slot, which rises while the slot is short and falls while it has a surplus.
 */
export class Cover {
  readonly heads: Int32Array;
  readonly multipliers: Float64Array;
  /** Effort spent, in nanoseconds as estimated from the graphs' sizes. */
  work = 0;
  responses = 0;
  /** The worth of one more person, and of the last one present. */
  private readonly joinPrice: Float64Array;
  private readonly stayPrice: Float64Array;
  private readonly prefix: Float64Array;
  private readonly noise: Float64Array;
  private noiseAt = 0;
  private jitter = 0;
  private stiffness = TRUE_PRICES;

  constructor(
    readonly costs: RowCosts,
    /** Each slot's typical price; stiffness, steps and noise are multiples of it. */
    readonly scales: Float64Array,
    longestShift: number,
    random: () => number,
  ) {
    this.heads = new Int32Array(costs.count);
    this.multipliers = new Float64Array(costs.count);
    this.joinPrice = new Float64Array(costs.count);
    this.stayPrice = new Float64Array(costs.count);
    this.prefix = new Float64Array(longestShift + 1);
    this.noise = Float64Array.from({ length: NOISE_SAMPLES + longestShift }, () => random() - 0.5);
    this.setPricing(TRUE_PRICES, 0);
  }

  setPricing(stiffness: number, jitter: number): void {
    this.stiffness = stiffness;
    this.jitter = jitter;
    for (let slot = 0; slot < this.heads.length; slot++) this.reprice(slot);
    this.work += 12 * this.heads.length;
  }

  /** Moves every multiplier by `step` for each person missing or in surplus. */
  learn(step: number): void {
    const { costs, heads, multipliers, scales } = this;
    for (let slot = 0; slot < heads.length; slot++) {
      const next = costs.price(slot, heads[slot], multipliers[slot], step * scales[slot]);
      if (next === multipliers[slot]) continue;
      multipliers[slot] = next;
      this.reprice(slot);
    }
    this.work += 10 * heads.length;
  }

  /** The true cost of the present cover. */
  cost(): number {
    let total = 0;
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
  }

  /** Gives a counted duty other breaks. */
  exchange(berth: Berth, old: Pattern, next: Pattern): void {
    const { slot } = berth;
    for (const pause of old.pauses) {
      if (!hasTwin(next, pause.start, pause.back)) this.countRange(slot + pause.start, slot + pause.back, 1);
    }
    for (const pause of next.pauses) {
      if (!hasTwin(old, pause.start, pause.back)) this.countRange(slot + pause.start, slot + pause.back, -1);
    }
  }

  /** What one more duty with its best breaks would cost under the prices; `berth.graph.trace()` gives the breaks. */
  joinCost(berth: Berth): number {
    const { graph } = berth;
    this.nextNoise();
    this.sumPrices(this.joinPrice, berth.slot, 0, graph.slots);
    return this.solve(graph) - this.prefix[graph.slots];
  }

  /** What one more duty with these breaks would cost under the prices. */
  patternCost(berth: Berth, pattern: Pattern): number {
    const { prefix } = this;
    this.sumPrices(this.joinPrice, berth.slot, 0, berth.graph.slots);
    let cost = pattern.cost - prefix[berth.graph.slots];
    for (const { start, back } of pattern.pauses) cost += prefix[back] - prefix[start];
    return cost;
  }

  /** Breaks that a counted duty would prefer to its present ones under the prices, if any. */
  bestResponse(berth: Berth, current: Pattern): Pattern | undefined {
    const { prefix } = this;
    const { graph, slot } = berth;
    let from = 0;
    let cost = current.cost;
    this.nextNoise();
    for (const { start, back } of current.pauses) {
      this.sumPrices(this.stayPrice, slot, from, start);
      this.sumPrices(this.joinPrice, slot, start, back);
      cost += prefix[back] - prefix[start];
      from = back;
    }
    this.sumPrices(this.stayPrice, slot, from, graph.slots);
    return this.solve(graph) < cost - IMPROVEMENT * (1 + Math.abs(cost) * 1e-4) ? graph.trace() : undefined;
  }

  private solve(graph: BreakGraph): number {
    this.responses++;
    this.work += 300 + 6 * graph.slots + 1.4 * graph.size;
    return graph.solve(this.prefix);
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

  private countRange(from: number, to: number, sign: number): void {
    const count = this.heads.length;
    for (let i = from, slot = from % count; i < to; i++) {
      this.heads[slot] += sign;
      this.reprice(slot);
      if (++slot === count) slot = 0;
    }
    this.work += 12 * (to - from);
  }

  private reprice(slot: number): void {
    const heads = this.heads[slot];
    const multiplier = this.multipliers[slot];
    const stiffness = this.stiffness * this.scales[slot];
    this.joinPrice[slot] = this.costs.price(slot, heads + 0.5, multiplier, stiffness);
    this.stayPrice[slot] = this.costs.price(slot, heads - 0.5, multiplier, stiffness);
  }
}

function hasTwin(pattern: Pattern, start: number, back: number): boolean {
  for (const pause of pattern.pauses) if (pause.start >= start) return pause.start === start && pause.back === back;
  return false;
}
