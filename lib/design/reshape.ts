import type { Random } from '../slots/random.js';
import { gridOf } from './candidates.js';
import type { Candidate, Column, DesignModel } from './model.js';
import { candidatesOf, headsOf, type Heads, type Placed } from './plan.js';

/** A set of open shifts to try, and the head counts to start from. */
export interface Proposal {
  readonly open: readonly Candidate[];
  readonly heads: Heads;
}

/** Small random changes to the set of open shifts. */
export class Reshaper {
  private readonly byTimes = new Map<string, Candidate[]>();

  constructor(
    private readonly design: DesignModel,
    private readonly random: Random,
  ) {
    for (const candidate of design.candidates) {
      const key = `${candidate.start}/${candidate.start + candidate.length}`;
      this.byTimes.set(key, [...(this.byTimes.get(key) ?? []), candidate]);
    }
  }

  propose(duties: readonly Placed[]): Proposal {
    const { random } = this;
    const used = candidatesOf(duties);
    const open = new Set(used);
    const heads = headsOf(duties);
    const replace = (old: Candidate, next: Candidate | undefined): void => {
      open.delete(old);
      if (next) open.add(next);
      for (const column of old.columns) {
        const count = heads.get(column) ?? 0;
        const twin = next && twinOf(column, next);
        heads.delete(column);
        if (twin && count > 0) heads.set(twin, (heads.get(twin) ?? 0) + count);
      }
    };
    const kind = random.next();
    const one = random.pick(used);
    const others = used.filter((other) => other !== one).sort((a, b) => distance(a, one) - distance(b, one));
    const near = others[Math.floor(others.length * random.next() ** 3)];
    if (!one || kind < 0.08) open.add(random.pick(this.design.candidates));
    else if (kind < 0.2) open.add(this.nudged(one));
    else if (kind < 0.62 || !near) replace(one, this.nudged(one));
    else if (kind < 0.72) replace(one, near);
    else if (kind < 0.86) {
      const merged = this.at(...between(one, near, gridOf(this.design.problem), random)) ?? near;
      replace(one, merged);
      if (near !== merged) replace(near, merged);
    } else {
      replace(one, this.at(one.start, endOf(near)) ?? one);
      replace(near, this.at(near.start, endOf(one)) ?? near);
    }
    return { open: [...open], heads };
  }

  private at(start: number, end: number): Candidate | undefined {
    const found = this.byTimes.get(`${start}/${end}`);
    return found && this.random.pick(found);
  }

  /** A candidate whose start, end or both lie a few grid steps away. */
  private nudged(candidate: Candidate): Candidate {
    const { random } = this;
    for (let attempt = 0; attempt < 10; attempt++) {
      const by = gridOf(this.design.problem) * Math.floor(random.scale(1, 4)) * random.pick([-1, 1]);
      const [startBy, endBy] = random.pick([
        [by, 0],
        [0, by],
        [by, 0],
        [0, by],
        [by, by],
      ]);
      const found = this.at(candidate.start + startBy, endOf(candidate) + endBy);
      if (found) return found;
    }
    return random.pick(this.design.candidates);
  }
}

function endOf(candidate: Candidate): number {
  return candidate.start + candidate.length;
}

function distance(a: Candidate, b: Candidate): number {
  return Math.abs(a.start - b.start) + Math.abs(endOf(a) - endOf(b));
}

function between(a: Candidate, b: Candidate, grid: number, random: Random): [number, number] {
  const mix = (x: number, y: number): number => Math.round((x + (y - x) * random.next()) / grid) * grid;
  return [mix(a.start, b.start), mix(endOf(a), endOf(b))];
}

function twinOf(column: Column, candidate: Candidate): Column | undefined {
  const sameDay = candidate.columns.filter(({ day }) => day === column.day);
  return sameDay.find(({ pool }) => pool === column.pool) ?? sameDay[0];
}
