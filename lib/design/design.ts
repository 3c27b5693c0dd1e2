import type { Problem } from '../../models/problem.js';
import { solveExactly } from './exact.js';
import { planGivenShifts } from './given-shifts.js';
import { Incumbent } from './incumbent.js';
import { buildModel, dictatedHeads, type DesignModel } from './model.js';
import { obstacles } from './obstacles.js';
import { candidatesOf, headsOf, Plan, type Snapshot } from './plan.js';
import { PricedSearch } from './priced-search.js';
import { Reshaper, type Proposal } from './reshape.js';
import { Reweighting } from './reweighting.js';
import type { Session } from './session.js';

const TRIAL_SWEEPS = 24;
const LONG_SWEEPS = 150;

/** Designs shifts and breaks for anonymous staff, until the best plan is proven or the session ends the search. */
export async function design(problem: Problem, session: Session): Promise<void> {
  const model = buildModel(problem);
  if (session.thread === 0) for (const sentence of obstacles(model)) session.note(sentence);
  const heads = dictatedHeads(model);
  await (heads ? planGivenShifts(model, session, heads) : new Designer(model, session).run());
}

class Designer {
  private readonly plan: Plan;
  private readonly search: PricedSearch;
  private readonly incumbent: Incumbent;

  constructor(
    private readonly model: DesignModel,
    private readonly session: Session,
  ) {
    this.plan = new Plan(model, session.random);
    this.search = new PricedSearch(this.plan);
    this.incumbent = new Incumbent(model, session, this.plan.snapshot());
  }

  async run(): Promise<void> {
    const { model, session } = this;
    const last = session.team.rank === session.team.size - 1;
    session.leaveTeam();
    const reweighting = new Reweighting(model, session, await session.engine());
    const reshaper = new Reshaper(model, session.random);
    let current: Snapshot | undefined;
    for (let round = 0; !this.incumbent.proven; round++) {
      const heads = await reweighting.propose(candidatesOf(this.incumbent.best.duties), session.random.scale(0.7, 3));
      const open = [...new Set([...heads.keys()].map((column) => column.candidate))];
      const fresh = await this.trial({ open, heads }, 2 * TRIAL_SWEEPS);
      if (round === 0 && last) await solveExactly(model, session, this.incumbent);
      if (!current || fresh.cost < current.cost) current = fresh;
      for (let attempt = 0; attempt < 10 * Math.min(round * round, 15) && !this.incumbent.proven; attempt++) {
        this.plan.restore(current.duties);
        const multipliers = this.plan.cover.multipliers.slice();
        const tried: Snapshot = await this.trial(reshaper.propose(current.duties), TRIAL_SWEEPS, current.cost);
        if (tried.cost <= current.cost + 0.02 * current.cost * session.random.next()) current = tried;
        else this.plan.cover.multipliers.set(multipliers);
      }
      this.plan.restore(current.duties);
      await this.trial(
        { open: candidatesOf(current.duties), heads: headsOf(current.duties) },
        round > 2 ? LONG_SWEEPS : 1,
      );
    }
  }

  /** Staffs a proposal and improves it. Gives up early when it stays far above `rival`. */
  private async trial({ open, heads }: Proposal, sweeps: number, rival = Infinity): Promise<Snapshot> {
    const { plan, search } = this;
    search.allow(open);
    plan.staff(heads);
    let best = this.incumbent.record(plan.snapshot());
    for (let sweep = 1; sweep <= sweeps; sweep++) {
      search.sweep();
      if (sweep % 6 === 0 || sweep === sweeps) {
        const polished = this.incumbent.record(search.polished(sweep === sweeps));
        if (polished.cost < best.cost) best = polished;
        if (best.cost > rival * (1 + 2 / sweep)) break;
      }
      await this.session.spend(plan.cover.takeWork());
    }
    return best;
  }
}
