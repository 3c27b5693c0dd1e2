import type { SimultaneousBreaks } from '../../models/breaks.js';
import { penalty, scaled, type Limit } from '../../models/limit.js';
import type { Problem } from '../../models/problem.js';
import type { Duty } from '../../models/schedule.js';
import { DAY, modulo } from '../../models/time.js';
import { groupBy } from '../score/duties.js';
import { forEachCoveredSlot, timelineOf, type DailyInterval, type Timeline } from '../score/timeline.js';
import { peopleBySkill, peopleOnDuty, peopleWorking } from '../score/work-time.js';
import { withBreaks } from './recut.js';

interface Heads {
  /** By skill; everyone is under `undefined`. */
  readonly working: ReadonlyMap<string | undefined, number[]>;
  readonly onDuty: number[];
  readonly onBreak: number[];
}

/** What it costs the others' cover when one person is away, given the skill that they serve in each slot. */
export class Prices {
  private readonly timeline: Timeline;
  private readonly cover = new Map<string | undefined, Limit[][]>();
  private readonly caps: SimultaneousBreaks[][];
  private heads: Heads;

  constructor(
    private readonly problem: Problem,
    duties: readonly Duty[],
    private readonly hardWeight: number,
  ) {
    this.timeline = timelineOf(problem.general);
    for (const [skill, entries] of groupBy(problem.demands.timeCover, (entry) => entry.skill)) {
      this.cover.set(
        skill,
        this.bySlot(entries).map((found) => found.flatMap(({ limits }) => limits)),
      );
    }
    this.caps = this.bySlot(problem.breaks.simultaneous);
    this.heads = this.count(duties);
  }

  update(duties: readonly Duty[]): void {
    this.heads = this.count(duties);
  }

  /** For each slot of the shift, the price of giving no cover and that of being on a break. */
  of(planned: Duty, original: Duty): { away: number[]; onBreak: number[] } {
    const { heads, hardWeight } = this;
    const { origin, slotLength, slots, cyclic } = this.timeline;
    const own = this.count([planned]);
    const unbroken = this.count([withBreaks(original, [])]);
    const first = Math.floor((planned.day * DAY + planned.start - origin) / slotLength);
    const shift = Array.from({ length: planned.length / slotLength }, (_, i) =>
      cyclic ? modulo(first + i, slots) : first + i,
    );
    const away = shift.map((slot) => {
      let price = 0;
      for (const [skill, limits] of this.cover) {
        if (!unbroken.working.get(skill)?.[slot]) continue;
        const others = heads.working.get(skill)![slot] - own.working.get(skill)![slot];
        price += penalty(limits[slot], others, hardWeight) - penalty(limits[slot], others + 1, hardWeight);
      }
      return price;
    });
    const onBreak = shift.map((slot) => {
      if (!own.onDuty[slot]) return 0;
      const limits = this.caps[slot].flatMap(({ count, fraction }) => [
        ...count,
        ...scaled(fraction, heads.onDuty[slot]),
      ]);
      const others = heads.onBreak[slot] - own.onBreak[slot];
      return penalty(limits, others + 1, hardWeight) - penalty(limits, others, hardWeight);
    });
    return { away, onBreak };
  }

  private count(duties: readonly Duty[]): Heads {
    const working = new Map<string | undefined, number[]>(peopleBySkill(this.problem, duties));
    return {
      working: working.set(undefined, peopleWorking(this.problem, duties)),
      ...peopleOnDuty(this.problem, duties),
    };
  }

  private bySlot<Entry extends DailyInterval>(entries: readonly Entry[]): Entry[][] {
    const found = Array.from({ length: this.timeline.slots }, (): Entry[] => []);
    for (const entry of entries) forEachCoveredSlot(this.timeline, entry, (slot) => found[slot].push(entry));
    return found;
  }
}
