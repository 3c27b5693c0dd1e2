import { isHard } from '../../models/limit.js';
import { solveOnce, type Engine } from '../mip/engine.js';
import { CoarseCover } from './coarse.js';
import { formulate, type Staffing } from './formulation.js';
import type { Candidate, Column, DesignModel } from './model.js';
import type { Heads } from './plan.js';
import type { Session } from './session.js';
import { demandOf } from '../slots/slots.js';

const ROUNDS = 7;
const USED = 0.05;
const ROUNDING_NODES = 30;

/**
 * Picks shifts and head counts with the LP. A fixed price per instance is no linear cost, so each round charges a
 * head the price over its instance's last use: little-used instances grow dear and die out.
 */
export class Reweighting {
  private readonly coarse: CoarseCover;
  private readonly expectedDuties: number;

  constructor(
    private readonly design: DesignModel,
    private readonly session: Session,
    private readonly engine: Engine,
  ) {
    const { slots, longestShift } = design;
    // A small engine gets few rows.
    const shortestBlock = Math.ceil((slots.count * slots.minutes) / (engine.capacity.lp / 35) / 30) * 30;
    this.coarse = new CoarseCover(design, session.random, shortestBlock > 30 ? shortestBlock : undefined);
    this.expectedDuties = Math.max(
      1,
      slots.cover.reduce((sum, limits) => sum + demandOf(limits), 0) / (0.7 * longestShift),
    );
  }

  /** A design from the `kept` candidates and as many others as the engine can take. */
  async propose(kept: readonly Candidate[], strength: number): Promise<Heads> {
    const { design, session, expectedDuties } = this;
    const staffings = this.sample(kept);
    const model = formulate(design, staffings, this.coarse.curves, { integer: false, expectedDuties });
    const loaded = this.engine.load(model);
    const use = new Float64Array(design.instanceRules.length).fill(expectedDuties / 5);
    const pressure = design.problem.shifts.instances.map(() => design.scales[0] * design.longestShift * 0.1);
    let values: Float64Array | undefined;
    try {
      for (let round = 0, crowded = false; round < ROUNDS || (crowded && round < 4 * ROUNDS); round++) {
        const prices = this.pricesPerHead(use, pressure, strength);
        const extra = staffings.map(({ column }) => column.candidate.instances.reduce((sum, i) => sum + prices[i], 0));
        loaded.setCosts(model.costs.map((cost, variable) => cost + (extra[variable] ?? 0)));
        const outcome = loaded.run();
        await session.spend(outcome.work);
        if (!outcome.values) break;
        values = outcome.values;
        use.fill(0);
        staffings.forEach(({ column }, heads) => column.candidate.instances.forEach((i) => (use[i] += values![heads])));
        crowded = this.raisePressure(use, pressure);
      }
    } finally {
      loaded.dispose();
    }
    return values ? this.wholeHeads(staffings, values) : new Map();
  }

  private sample(kept: readonly Candidate[]): Staffing[] {
    const staffings: Staffing[] = [];
    let room = this.engine.capacity.lp;
    for (const candidate of new Set([...kept, ...this.session.random.shuffle([...this.design.candidates])])) {
      if (room < 0 && !kept.includes(candidate)) break;
      for (const column of candidate.columns) {
        const staffing = this.coarse.staffing(column);
        staffings.push(staffing);
        room -= staffing.presence.length + 2;
      }
    }
    return staffings;
  }

  private instancesByUse(rule: number, use: Float64Array): number[] {
    return [...use.keys()].filter((i) => this.design.instanceRules[i] === rule).sort((a, b) => use[b] - use[a]);
  }

  private pricesPerHead(use: Float64Array, pressure: readonly number[], strength: number): Float64Array {
    const prices = new Float64Array(use.length);
    this.design.problem.shifts.instances.forEach(({ limits }, rule) => {
      this.instancesByUse(rule, use).forEach((instance, rank) => {
        const exceeded = limits.filter(({ side, value }) => side === 'max' && rank >= value);
        const price = exceeded.reduce((sum, limit) => sum + (limit.weight ?? pressure[rule]), 0);
        prices[instance] = (strength * price * this.session.random.scale(0.8, 1.25)) / (use[instance] + 0.5);
      });
    });
    return prices;
  }

  /** A hard cap has no price, so it gets one that rises until the cap is kept. True while one is exceeded. */
  private raisePressure(use: Float64Array, pressure: number[]): boolean {
    let crowded = false;
    this.design.problem.shifts.instances.forEach(({ limits }, rule) => {
      const open = this.instancesByUse(rule, use).filter((instance) => use[instance] > 1e-6).length;
      if (!limits.some((limit) => limit.side === 'max' && isHard(limit) && open > limit.value)) return;
      pressure[rule] *= 2.5;
      crowded = true;
    });
    return crowded;
  }

  /** Rounds each head count up or down, with a small MIP where the engine can take it. */
  private async wholeHeads(staffings: readonly Staffing[], values: Float64Array): Promise<Heads> {
    const used = staffings.flatMap((staffing, i) => (values[i] > USED ? [{ ...staffing, heads: values[i] }] : []));
    let heads: ArrayLike<number> = used.map((staffing) => staffing.heads);
    if (used.some((staffing) => Math.abs(staffing.heads - Math.round(staffing.heads)) > 1e-6)) {
      const capped = used.map((staffing) => ({ ...staffing, most: Math.ceil(staffing.heads) + 1 }));
      const model = formulate(this.design, capped, this.coarse.curves, {
        integer: true,
        expectedDuties: this.expectedDuties,
      });
      const coupled =
        this.design.hireRows || this.design.rowLimits.length + this.design.problem.shifts.averageLengths.length > 0;
      if (coupled && model.nonzeros <= this.engine.capacity.mip) {
        this.session.flush();
        const outcome = solveOnce(this.engine, model, { nodes: ROUNDING_NODES });
        await this.session.spend(outcome.work);
        heads = outcome.values ?? heads;
      }
    }
    return new Map(used.map(({ column }, i): [Column, number] => [column, Math.round(heads[i])]));
  }
}
