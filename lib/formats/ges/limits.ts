import { hardRange, isHard, type Limit, type Limits } from '../../../models/limit.js';
import { quote } from '../wording.js';
import type { Element, Value } from './element.js';
import { readNumber } from './values.js';

/** Whether a bound may carry a weight. Those of a filter only select, so they may not. */
export type Weights = 'weighted' | 'unweighted';

const BOTH_SIDES: readonly ('Min' | 'Max')[] = ['Min', 'Max'];

/** The children `Min<quantity>` and `Max<quantity>`, in document order. */
export function boundsOf(parent: Element, quantity: string, sides = BOTH_SIDES): Element[] {
  return parent.all(...sides.map((side) => side + quantity));
}

export function readLimits(
  parent: Element,
  quantity: string,
  readValue: (value: Value) => number,
  weights: Weights = 'weighted',
  sides = BOTH_SIDES,
): Limits {
  const bounds = boundsOf(parent, quantity, sides);
  const limits = bounds.map((bound) => readLimit(bound, readValue(bound.value()), weights));
  refuseContradiction(limits, bounds);
  return limits;
}

/** The `Min` and `Max` children of a rule that would say nothing without one. */
export function readSomeLimits(
  element: Element,
  readValue: (value: Value) => number,
  weights: Weights = 'weighted',
  sides = BOTH_SIDES,
): Limits {
  const limits = readLimits(element, '', readValue, weights, sides);
  if (limits.length > 0) return limits;
  element.refuseUnreadChildren();
  throw element.error(`${element.tag} sets no limit`, `Add ${sides.map((side) => `<${side}>`).join(' or ')}`);
}

export function readLimit(bound: Element, value: number, weights: Weights): Limit {
  const side = bound.name.startsWith('Min') ? 'min' : 'max';
  if (weights === 'unweighted') return { side, value };
  const penalty = bound.attribute('function');
  if (penalty && !/^linear$/i.test(penalty.text)) {
    const fault = /^(quadratic|constant)$/i.test(penalty.text) ? 'is not supported yet' : 'is not a penalty function';
    throw penalty.error(fault, 'Use Linear');
  }
  const weight = bound.attribute('weight');
  return weight ? { side, value, weight: readNumber(weight) } : { side, value };
}

/** A hard minimum above a hard maximum is a slip of the pen. `bounds` holds the element of each limit. */
export function refuseContradiction(limits: Limits, bounds: readonly Element[]): void {
  const range = hardRange(limits);
  if (range.min <= range.max) return;
  const [min, max] = (['min', 'max'] as const).map(
    (side) => bounds[limits.findIndex((limit) => isHard(limit) && limit.side === side && limit.value === range[side])],
  );
  throw max.value().error(`is below ${min.tag} ${quote(min.value().text)} on line ${min.line}`, 'Correct one of them');
}
