import { isHard, penalty, type Limits } from '../../models/limit.js';

/** A convex piecewise-linear cost: `base` at level 0, and a slope that rises at each kink. */
export interface Curve {
  readonly base: number;
  /** The slope left of every kink. */
  readonly slope: number;
  readonly kinks: readonly Kink[];
}

export interface Kink {
  readonly at: number;
  readonly rise: number;
}

export function curveOf(limits: Limits, hardWeight: number): Curve {
  const weightOf = (limit: Limits[number]): number => (isHard(limit) ? hardWeight : limit.weight!);
  return {
    base: penalty(limits, 0, hardWeight),
    slope: limits.reduce((sum, limit) => sum - (limit.side === 'min' ? weightOf(limit) : 0), 0),
    kinks: mergeKinks(limits.map((limit) => ({ at: limit.value, rise: weightOf(limit) }))),
  };
}

export function sumOfCurves(curves: readonly Curve[]): Curve {
  return {
    base: curves.reduce((sum, curve) => sum + curve.base, 0),
    slope: curves.reduce((sum, curve) => sum + curve.slope, 0),
    kinks: mergeKinks(curves.flatMap((curve) => curve.kinks)),
  };
}

export function curveAt(curve: Curve, level: number): number {
  let cost = curve.base + curve.slope * level;
  for (const { at, rise } of curve.kinks) cost += rise * (Math.max(0, level - at) - Math.max(0, -at));
  return cost;
}

/** The curve moved to the right by `by`. */
export function shifted(curve: Curve, by: number): Curve {
  if (by === 0) return curve;
  return {
    base: curveAt(curve, -by),
    slope: curve.slope,
    kinks: curve.kinks.map(({ at, rise }) => ({ at: at + by, rise })),
  };
}

function mergeKinks(kinks: readonly Kink[]): Kink[] {
  const merged: Kink[] = [];
  for (const kink of kinks.filter(({ rise }) => rise > 0).sort((a, b) => a.at - b.at)) {
    const last = merged.at(-1);
    if (last && kink.at - last.at < 1e-9) merged[merged.length - 1] = { at: last.at, rise: last.rise + kink.rise };
    else merged.push(kink);
  }
  return merged;
}

/** Many curves packed for hot loops. A row with k kinks has k + 1 pieces; the last one ends at infinity. */
export class RowCosts {
  /** Row r owns the pieces from `firstPiece[r]` up to `firstPiece[r + 1]`. */
  readonly firstPiece: Int32Array;
  readonly pieceEnd: Float64Array;
  /** What one more unit saves on this piece: the negated slope. */
  readonly worth: Float64Array;
  private readonly anchor: Float64Array;
  private readonly anchorCost: Float64Array;

  constructor(readonly curves: readonly Curve[]) {
    const pieces = curves.reduce((sum, curve) => sum + curve.kinks.length + 1, 0);
    this.firstPiece = new Int32Array(curves.length + 1);
    this.pieceEnd = new Float64Array(pieces);
    this.worth = new Float64Array(pieces);
    this.anchor = new Float64Array(pieces);
    this.anchorCost = new Float64Array(pieces);
    let piece = 0;
    curves.forEach((curve, row) => {
      let slope = curve.slope;
      for (let i = 0; i <= curve.kinks.length; i++, piece++) {
        const kink: Kink | undefined = curve.kinks[i];
        this.pieceEnd[piece] = kink?.at ?? Infinity;
        this.worth[piece] = -slope;
        this.anchor[piece] = (kink ?? curve.kinks.at(-1))?.at ?? 0;
        this.anchorCost[piece] = curveAt(curve, this.anchor[piece]);
        slope += kink?.rise ?? 0;
      }
      this.firstPiece[row + 1] = piece;
    });
  }

  get count(): number {
    return this.curves.length;
  }

  cost(row: number, level: number): number {
    let piece = this.firstPiece[row];
    while (level > this.pieceEnd[piece]) piece++;
    return this.anchorCost[piece] + this.worth[piece] * (this.anchor[piece] - level);
  }

  /** The least that the row can cost if each unit of its level, which is at least 0, is charged `price` as well. */
  leastWith(row: number, price: number): number {
    const last = this.firstPiece[row + 1] - 1;
    if (price < this.worth[last] - 1e-9) return -Infinity;
    let least = this.cost(row, 0);
    for (let piece = this.firstPiece[row]; piece < last; piece++) {
      if (this.anchor[piece] > 0) least = Math.min(least, this.anchorCost[piece] + price * this.anchor[piece]);
    }
    return least;
  }

  /**
   * The worth of one more unit at `level` once the kinks are smoothed (the augmented Lagrangian): near a kink it is
   * `multiplier + stiffness × distance`, and further out the true worth. A huge stiffness gives the true worth.
   */
  price(row: number, level: number, multiplier: number, stiffness: number): number {
    const last = this.firstPiece[row + 1] - 1;
    for (let piece = this.firstPiece[row]; piece < last; piece++) {
      const pull = multiplier + stiffness * (this.pieceEnd[piece] - level);
      if (pull >= this.worth[piece]) return this.worth[piece];
      if (pull >= this.worth[piece + 1]) return pull;
    }
    return this.worth[last];
  }
}
