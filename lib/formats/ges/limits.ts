import { hardRange, isHard, type Limit, type Limits } from '../../../models/limit.js';
import { quote, suggestion } from '../wording.js';
import type { Element, Value } from './element.js';
import { readNumber } from './values.js';

/** Whether a bound may carry a weight. Those of a filter only select, so they may not. */
export type Weights = 'weighted' | 'unweighted';

const FUNCTIONS = ['Linear', 'Quadratic', 'Constant'] as const;

const BOTH_SIDES: readonly ('Min' | 'Max')[] = ['Min', 'Max'];

/** The children `Min<quantity>` and `Max<quantity>`, in document order. */
export function boundsOf(parent: Element, quantity: string, sides = BOTH_SIDES): Element[] {
  return parent.few(...sides.map((side) => side + quantity));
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
  return { side, value, ...(weights === 'weighted' && readPenalty(bound)) };
}

/** The attributes `weight` and `function`. */
export function readPenalty(element: Element): Pick<Limit, 'weight' | 'function'> {
  const [weight, stated] = [element.attribute('weight'), element.attribute('function')];
  const linear = weight ? { weight: readNumber(weight) } : {};
  if (!stated) return linear;
  const shape = FUNCTIONS.find((name) => name.toLowerCase() === stated.text.toLowerCase());
  if (!shape) throw stated.error('is not a penalty function', suggestion(stated.text, FUNCTIONS));
  if (shape === 'Linear') return linear;
  if (!weight) throw stated.error('needs a weight', 'Add weight="...", or remove the function');
  return { ...linear, function: shape };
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
