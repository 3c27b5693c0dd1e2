import { rowCostsOf, type RowCosts } from '../slots/row-costs.js';
import { priceScales } from '../slots/scales.js';
import type { Slots } from '../slots/slots.js';
import { crowdRowsOf, type CrowdRow } from './crowding.js';

/** The costs that lie on the time line, with hard misses priced in. */
export interface Landscape {
  readonly slots: Slots;
  readonly hardWeight: number;
  readonly coverCosts: RowCosts;
  /** Each slot's typical price; stiffness, steps and noise are multiples of it. */
  readonly scales: Float64Array;
  readonly crowdRows: readonly CrowdRow[];
  /** In slots. */
  readonly longestShift: number;
}

export function landscapeOf(slots: Slots, hardWeight: number, longestShift: number): Landscape {
  return {
    slots,
    hardWeight,
    coverCosts: rowCostsOf(slots.cover, hardWeight),
    scales: priceScales(slots.cover, hardWeight / 20 / Math.max(1, longestShift)),
    crowdRows: crowdRowsOf(slots, hardWeight),
    longestShift,
  };
}
