import type { BreakConfiguration, BreakType } from '../../models/breaks.js';
import { isHard, type Limit } from '../../models/limit.js';
import { latticeOf } from './lattice.js';
import { livenessOf } from './liveness.js';
import type { BreakRules } from './rules.js';

interface HardRule {
  readonly name: string;
  readonly without: (rules: BreakRules) => BreakRules;
}

const TYPE_ELEMENTS = {
  length: 'Length',
  startShift: 'StartShift',
  endShift: 'EndShift',
  workBefore: 'WorkBefore',
  workAfter: 'WorkAfter',
} as const satisfies Partial<Record<keyof BreakType, string>>;

const TOTAL_ELEMENTS = {
  totalTime: 'TotalBreakTime',
  totalFraction: 'TotalBreakTimeFraction',
} as const satisfies Partial<Record<keyof BreakConfiguration, string>>;

function entriesOf<Key extends string>(elements: Record<Key, string>): [Key, string][] {
  return Object.entries(elements) as [Key, string][];
}

function limitName(limit: Limit, element: string): string {
  return `${limit.side === 'min' ? 'Min' : 'Max'}${element} ${limit.value}`;
}

function reconfigured(rules: BreakRules, change: Partial<BreakConfiguration>): BreakRules {
  return { ...rules, configuration: { ...rules.configuration, ...change } };
}

function* hardRules({ types, configuration }: BreakRules): Generator<HardRule> {
  for (const { id, ...type } of types) {
    if (!configuration.breaks.some((entry) => entry.type === id)) continue;
    for (const [key, element] of entriesOf(TYPE_ELEMENTS)) {
      for (const limit of type[key].filter(isHard)) {
        const relax = (other: BreakType): BreakType =>
          other.id === id ? { ...other, [key]: other[key].filter((kept) => kept !== limit) } : other;
        yield {
          name: `${limitName(limit, element)} of ${id}`,
          without: (rules) => ({ ...rules, types: rules.types.map(relax) }),
        };
      }
    }
  }
  for (const [index, { type, min, max }] of configuration.breaks.entries()) {
    const recount =
      (change: { min: number } | { max: number }): HardRule['without'] =>
      (rules) =>
        reconfigured(rules, {
          breaks: rules.configuration.breaks.with(index, { ...rules.configuration.breaks[index], ...change }),
        });
    if (min > 0) yield { name: `MinCount ${min} of ${type}`, without: recount({ min: 0 }) };
    if (max !== undefined) yield { name: `MaxCount ${max} of ${type}`, without: recount({ max: Infinity }) };
  }
  if (configuration.ordered) {
    yield { name: 'the order of the BreakSequence', without: (rules) => reconfigured(rules, { ordered: false }) };
  }
  for (const [key, element] of entriesOf(TOTAL_ELEMENTS)) {
    for (const limit of configuration[key].filter(isHard)) {
      yield {
        name: limitName(limit, element),
        without: (rules) => reconfigured(rules, { [key]: rules.configuration[key].filter((kept) => kept !== limit) }),
      };
    }
  }
}

/** For rules that leave no legal pattern: the names of a set that collides, and from which none can be spared. */
export function collidingRules(rules: BreakRules): string[] {
  const needed: string[] = [];
  let core = rules;
  for (const { name, without } of hardRules(rules)) {
    const relaxed = without(core);
    if (livenessOf(latticeOf(relaxed)).feasible) needed.push(name);
    else core = relaxed;
  }
  return needed;
}
