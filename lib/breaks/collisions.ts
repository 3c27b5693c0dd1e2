import type { BreakConfiguration, BreakType } from '../../models/breaks.js';
import { isHard, type Limit } from '../../models/limit.js';
import { clockTime } from '../../models/time.js';
import { unlessTooLarge } from '../slots/too-large.js';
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
  startTime: 'StartTime',
  endTime: 'EndTime',
  workSinceStart: 'WorkSinceStart',
} as const satisfies Partial<Record<keyof BreakType, string>>;

const TOTAL_ELEMENTS = {
  totalTime: 'TotalBreakTime',
  totalFraction: 'TotalBreakTimeFraction',
  workTime: 'WorkTime',
} as const satisfies Partial<Record<keyof BreakConfiguration, string>>;

function entriesOf<Key extends string>(elements: Record<Key, string>): [Key, string][] {
  return Object.entries(elements) as [Key, string][];
}

function limitName(limit: Limit, element: string): string {
  return `${limit.side === 'min' ? 'Min' : 'Max'}${element} ${/^(Start|End)Time$/.test(element) ? clockTime(limit.value) : limit.value}`;
}

function* typeRules({ types, configurations }: BreakRules): Generator<HardRule> {
  for (const { id, ...type } of types) {
    if (!configurations.some(({ breaks }) => breaks.some((entry) => entry.type === id))) continue;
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
}

function* configurationRules(configuration: BreakConfiguration, position: number): Generator<HardRule> {
  const rule = (name: string, change: (own: BreakConfiguration) => Partial<BreakConfiguration>): HardRule => ({
    name,
    without: (rules) => ({
      ...rules,
      configurations: rules.configurations.map((own, index) => (index === position ? { ...own, ...change(own) } : own)),
    }),
  });
  for (const [index, { type, min, max }] of configuration.breaks.entries()) {
    const recount = (name: string, count: { min: number } | { max: number }): HardRule =>
      rule(name, ({ breaks }) => ({ breaks: breaks.with(index, { ...breaks[index], ...count }) }));
    if (min > 0) yield recount(`MinCount ${min} of ${type}`, { min: 0 });
    if (max !== undefined) yield recount(`MaxCount ${max} of ${type}`, { max: Infinity });
  }
  if (configuration.ordered) yield rule('the order of the BreakSequence', () => ({ ordered: false }));
  for (const [key, element] of entriesOf(TOTAL_ELEMENTS)) {
    for (const limit of configuration[key].filter(isHard)) {
      yield rule(limitName(limit, element), (own) => ({ [key]: own[key].filter((kept) => kept !== limit) }));
    }
  }
}

/** For rules that leave no legal pattern: the names of a set that collides, and from which none can be spared. */
export function collidingRules(rules: BreakRules): string[] {
  const needed: string[] = [];
  let core = rules;
  for (const { name, without } of [
    ...typeRules(rules),
    ...rules.configurations.flatMap((own, index) => [...configurationRules(own, index)]),
  ]) {
    const relaxed = without(core);
    // A rule that cannot be tried without stays on the list.
    if (unlessTooLarge(() => livenessOf(latticeOf(relaxed)).feasible) ?? true) needed.push(name);
    else core = relaxed;
  }
  return [...new Set(needed)];
}
