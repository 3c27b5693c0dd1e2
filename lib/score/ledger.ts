import { isHard, miss, type Limit, type Limits } from '../../models/limit.js';
import { clockTime, DAY } from '../../models/time.js';
import type { Rule } from './rules.js';
import type { Place, Score, Violation } from './score.js';

/** Something that limits apply to, with the words to describe a miss. */
export interface Quantity {
  readonly rule: Rule;
  readonly subject: string;
  readonly format: (value: number) => string;
}

export const asCount = (value: number): string => String(Math.round(value * 100) / 100);
export const asMinutes = (value: number): string => `${asCount(value)} min`;

export function asTimePoint(minutes: number): string {
  const day = Math.floor(minutes / DAY);
  return day === 0 ? clockTime(minutes) : `${clockTime(minutes)} (${day > 0 ? '+' : ''}${day} d)`;
}

/** Collects what the rule families find. */
export class Ledger {
  private readonly violations: Violation[] = [];
  private readonly costByRule = new Map<Rule, number>();
  private hardMiss = 0;

  /** Holds `actual` against each of the limits. */
  check(quantity: Quantity, limits: Limits, actual: number, place: Place): void {
    for (const limit of limits) {
      const amount = miss(limit, actual);
      if (amount > 0) this.missed(quantity, limit, actual, amount, place);
    }
  }

  missed({ rule, subject, format }: Quantity, limit: Limit, actual: number, amount: number, place: Place): void {
    const relation = limit.side === 'min' ? 'below the minimum' : 'above the maximum';
    const message = `${subject} is ${format(actual)}, ${relation} of ${format(limit.value)}`;
    if (isHard(limit)) return this.broken(rule, message, place, amount);
    const cost = amount * (limit.weight ?? 0);
    this.violations.push({ rule, hard: false, amount, cost, place, message });
    this.pay(rule, cost);
  }

  /** Records a broken hard rule. */
  broken(rule: Rule, message: string, place: Place, amount = 1): void {
    this.violations.push({ rule, hard: true, amount, cost: 0, place, message });
    this.hardMiss += amount;
  }

  /** Adds a cost, which need not come from a violation. */
  pay(rule: Rule, cost: number): void {
    if (cost > 0) this.costByRule.set(rule, (this.costByRule.get(rule) ?? 0) + cost);
  }

  totals(): Pick<Score, 'cost' | 'legal' | 'hardMiss' | 'costByRule' | 'violations'> {
    return {
      cost: [...this.costByRule.values()].reduce((sum, cost) => sum + cost, 0),
      legal: this.hardMiss === 0,
      hardMiss: this.hardMiss,
      costByRule: Object.fromEntries(this.costByRule),
      violations: this.violations,
    };
  }
}
