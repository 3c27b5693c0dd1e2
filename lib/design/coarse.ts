import type { BreakGraph } from '../breaks/graph.js';
import { presenceOf } from '../breaks/pattern.js';
import type { Random } from '../slots/random.js';
import { curveAt, sumOfCurves, type Curve } from '../slots/row-costs.js';
import { gridOf } from './candidates.js';
import type { Staffing } from './formulation.js';
import type { Column, DesignModel } from './model.js';

const PROFILE_SAMPLES = 24;
/** With breaks, cover is judged in blocks at least this long: placing the breaks evens out what lies within. */
const BLOCK_MINUTES = 30;

/**
 * Cover as the head-count model sees it. Slots are merged into blocks, and a shift's breaks are spread into the share
 * of the time that its people are present. Without breaks, and with blocks of the shift grid, nothing is lost.
 */
export class CoarseCover {
  readonly curves: readonly Curve[];
  readonly blockSlots: number;
  private readonly profiles = new Map<BreakGraph, { presence: Float64Array; cost: number }>();
  private readonly blocked = new Map<Float64Array, Float64Array[]>();

  constructor(
    private readonly design: DesignModel,
    private readonly random: Random,
    shortestBlock = design.hasBreaks ? BLOCK_MINUTES : 0,
  ) {
    const { slots, coverCosts, problem } = design;
    let blockSlots = Math.ceil(Math.max(shortestBlock, design.hasBreaks ? 1 : gridOf(problem)) / slots.minutes);
    if (problem.general.cyclic && slots.count % blockSlots !== 0 && shortestBlock === 0) blockSlots = 1;
    while (problem.general.cyclic && slots.count % blockSlots !== 0) blockSlots++;
    this.blockSlots = blockSlots;
    this.curves = Array.from({ length: Math.ceil(slots.count / blockSlots) }, (_, block) => {
      const curves = coverCosts.curves.slice(block * blockSlots, (block + 1) * blockSlots);
      return sumOfCurves(design.hasBreaks ? evenedOut(curves) : curves);
    });
  }

  staffing(column: Column): Staffing {
    const { blockSlots } = this;
    const { presence: fine, cost } = this.profile(column.graph);
    const offset = column.slot % blockSlots;
    const byOffset = this.blocked.get(fine) ?? this.blocked.set(fine, []).get(fine)!;
    if (!byOffset[offset]) {
      const presence = new Float64Array(Math.ceil((offset + fine.length) / blockSlots));
      fine.forEach((share, slot) => (presence[Math.floor((offset + slot) / blockSlots)] += share));
      byOffset[offset] = presence.map((sum) => sum / blockSlots);
    }
    return { column, cost, firstRow: Math.floor(column.slot / blockSlots), presence: byOffset[offset] };
  }

  /** The mean of a graph's best patterns under random prices. */
  private profile(graph: BreakGraph): { presence: Float64Array; cost: number } {
    let profile = this.profiles.get(graph);
    if (profile) return profile;
    const scale = this.design.scales[0];
    const samples = graph.hasBreaks ? PROFILE_SAMPLES : 1;
    const prefix = new Float64Array(graph.slots + 1);
    profile = { presence: new Float64Array(graph.slots), cost: 0 };
    for (let sample = 0; sample < samples; sample++) {
      for (let slot = 0; slot < graph.slots; slot++)
        prefix[slot + 1] = prefix[slot] + scale * (this.random.next() - 0.4) * 0.3;
      graph.solve(prefix);
      const pattern = graph.trace();
      const presence = presenceOf(pattern, graph.slots);
      for (let slot = 0; slot < graph.slots; slot++) profile.presence[slot] += presence[slot] / samples;
      profile.cost += pattern.cost / samples;
    }
    this.profiles.set(graph, profile);
    return profile;
  }
}

/** Moves every curve sideways so that the slots of a block all ask for their mean demand. */
function evenedOut(curves: readonly Curve[]): Curve[] {
  const demands = curves.map((curve) => curve.kinks[0]?.at).filter((demand) => demand !== undefined);
  const mean = demands.reduce((sum, demand) => sum + demand, 0) / demands.length;
  return curves.map((curve) => {
    if (curve.kinks.length === 0) return curve;
    const shift = mean - curve.kinks[0].at;
    const kinks = curve.kinks.map(({ at, rise }) => ({ at: at + shift, rise }));
    return { base: curveAt(curve, -shift), slope: curve.slope, kinks };
  });
}
