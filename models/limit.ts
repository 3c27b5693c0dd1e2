/** An inclusive bound on some quantity. It is hard when it has no weight; weight 0 is soft and free. */
export interface Limit {
  readonly side: 'min' | 'max';
  readonly value: number;
  readonly weight?: number;
}

/** Any number of bounds on one quantity. Each is charged alone and the penalties add up. */
export type Limits = readonly Limit[];

/** Absorbs rounding in products such as 0.3 × 450. */
const TOLERANCE = 1e-9;

/** By how much `actual` misses the limit; 0 when it is kept. */
export function miss(limit: Limit, actual: number): number {
  const amount = limit.side === 'min' ? limit.value - actual : actual - limit.value;
  return amount > TOLERANCE ? amount : 0;
}

export function isHard(limit: Limit): boolean {
  return limit.weight === undefined;
}

/** What the limits charge for `actual`, with each unit of a hard miss priced at `hardWeight`. */
export function penalty(limits: Limits, actual: number, hardWeight = Infinity): number {
  let total = 0;
  for (const limit of limits) {
    const amount = miss(limit, actual);
    if (amount > 0) total += amount * (limit.weight ?? hardWeight);
  }
  return total;
}

/** The range that the hard limits leave; an open side is infinite. */
export function hardRange(limits: Limits): { min: number; max: number } {
  const values = (side: Limit['side']): number[] =>
    limits.filter((limit) => limit.side === side && isHard(limit)).map((limit) => limit.value);
  return { min: Math.max(...values('min')), max: Math.min(...values('max')) };
}

/** A hard minimum and maximum. */
export function between(min: number, max: number): Limits {
  return [
    { side: 'min', value: min },
    { side: 'max', value: max },
  ];
}

/** Turns limits on a share into limits on the amount, given the whole. */
export function scaled(limits: Limits, whole: number): Limits {
  return limits.map((limit) => ({ ...limit, value: limit.value * whole }));
}
