/** An inclusive bound on some quantity. It is hard when it has no weight; weight 0 is soft and free. */
export interface Limit {
  readonly side: 'min' | 'max';
  readonly value: number;
  readonly weight?: number;
  /** A soft miss costs the weight times its square, or the weight once. When absent, the weight times the miss. */
  readonly function?: 'Quadratic' | 'Constant';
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

/** What missing the limit by a positive `amount` costs. A hard miss is always linear, at `hardWeight`. */
export function charge(limit: Limit, amount: number, hardWeight = Infinity): number {
  const { weight } = limit;
  if (weight === undefined) return amount * hardWeight;
  if (limit.function === undefined) return amount * weight;
  return limit.function === 'Quadratic' ? amount * amount * weight : weight;
}

/** What the limits charge for `actual`, with each unit of a hard miss priced at `hardWeight`. */
export function penalty(limits: Limits, actual: number, hardWeight = Infinity): number {
  let total = 0;
  for (const limit of limits) {
    const amount = miss(limit, actual);
    if (amount > 0) total += charge(limit, amount, hardWeight);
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
