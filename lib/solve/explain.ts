import type { Problem } from '../../models/problem.js';
import type { Duty } from '../../models/schedule.js';
import { evaluate, type Rule, type Score } from '../score/evaluate.js';

/** Duties scored over all probes, which keeps the explanation quick on any size of schedule. */
const PROBE_BUDGET = 60_000;
const MOST_PROBES = 60;

function hardMisses(score: Score): Map<Rule, number> {
  const misses = new Map<Rule, number>();
  for (const { hard, rule, amount } of score.violations) if (hard) misses.set(rule, (misses.get(rule) ?? 0) + amount);
  return misses;
}

/** Why broken hard rules stay broken: tries one person more or fewer on the shifts, and says what gives way instead. */
export function tradeOffs(problem: Problem, duties: readonly Duty[], score: Score): string[] {
  const before = hardMisses(score);
  const shifts = [
    ...new Map(duties.map((duty) => [[duty.day, duty.type, duty.start, duty.length, duty.pool].join(), duty])).values(),
  ];
  const days = new Set(score.violations.filter(({ hard }) => hard).map(({ place }) => place.day));
  shifts.sort((a, b) => Number(days.has(b.day)) - Number(days.has(a.day)));
  const found = new Map<string, string>();
  for (const duty of shifts.slice(0, Math.min(MOST_PROBES, PROBE_BUDGET / (duties.length + score.working.length)))) {
    const newcomer = duty.employee === undefined ? duty : { ...duty, employee: `${duty.employee}+` };
    const probes = { more: [...duties, newcomer], fewer: duties.filter((other) => other !== duty) };
    for (const [change, probe] of Object.entries(probes)) {
      const after = evaluate(problem, { duties: probe });
      const misses = hardMisses(after);
      const eased = [...before].filter(([rule, amount]) => (misses.get(rule) ?? 0) < amount - 1e-9);
      const strained = [...misses].filter(([rule, amount]) => amount > (before.get(rule) ?? 0) + 1e-9);
      for (const [rule] of eased) {
        for (const [other] of strained) {
          const sentence = `Hard rules collide: one person ${change} on shift ${duty.type} on day ${duty.day} would ease ${rule} but break ${other}.`;
          if (!found.has(`${rule}/${other}`)) found.set(`${rule}/${other}`, sentence);
        }
      }
    }
  }
  return [...found.values()];
}
