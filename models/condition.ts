import { CAPACITY, excess, requireWithin } from './capacity.js';
import { InputError } from './input-error.js';

/** A Boolean expression over a conditional rule's variables. */
export type Condition =
  | { readonly op: 'variable'; readonly id: string }
  | { readonly op: 'not'; readonly part: Condition }
  | { readonly op: 'and' | 'or'; readonly parts: readonly Condition[] };

/** Variables with NOT, AND and OR (in any case, binding in that order) and parentheses. */
export function parseCondition(text: string): Condition {
  requireWithin(CAPACITY.expressionLength, text.length, 'The condition');
  const tokens = text.match(/[()]|[^\s()]+/g) ?? [];
  let at = 0;

  function fail(reason: string, fix: string): never {
    throw new InputError(`The condition "${text.length > 200 ? `${text.slice(0, 200)}...` : text}" ${reason}`, fix);
  }

  function take(word: string): boolean {
    const found = tokens[at]?.toLowerCase() === word;
    if (found) at++;
    return found;
  }

  function operand(depth: number): Condition {
    if (depth > CAPACITY.expressionDepth.most) fail(...excess(CAPACITY.expressionDepth));
    if (take('not')) return { op: 'not', part: operand(depth + 1) };
    if (take('(')) {
      const inner = joined('or', depth + 1);
      if (!take(')')) fail(`has ${tokens[at] ?? 'its end'} where AND, OR or ) belongs`, 'Add one');
      return inner;
    }
    const id = tokens[at++];
    if (id === undefined || /^(and|or|\))$/i.test(id))
      fail(`has ${id ?? 'its end'} where a variable belongs`, 'Add one');
    return { op: 'variable', id };
  }

  function joined(op: 'and' | 'or', depth: number): Condition {
    const parts: Condition[] = [];
    do parts.push(op === 'or' ? joined('and', depth) : operand(depth));
    while (take(op));
    return parts.length === 1 ? parts[0]! : { op, parts };
  }

  const condition = joined('or', 0);
  if (at < tokens.length) fail(`has ${tokens[at]} after its end`, 'Remove it, or join the parts with AND or OR');
  return condition;
}

/** Each variable once. */
export function variablesOf(condition: Condition): string[] {
  if (condition.op === 'variable') return [condition.id];
  return condition.op === 'not' ? variablesOf(condition.part) : [...new Set(condition.parts.flatMap(variablesOf))];
}

export function holds(condition: Condition, valueOf: (id: string) => boolean): boolean {
  if (condition.op === 'variable') return valueOf(condition.id);
  if (condition.op === 'not') return !holds(condition.part, valueOf);
  const isTrue = (part: Condition): boolean => holds(part, valueOf);
  return condition.op === 'and' ? condition.parts.every(isTrue) : condition.parts.some(isTrue);
}
