import type { Problem } from '../../models/problem.js';
import { solveOnce } from '../mip/engine.js';
import { dutiesOf } from './duties.js';
import { exactModel } from './exact.js';
import { buildModel, dictatedHeads, type DesignModel } from './model.js';
import { obstacles } from './obstacles.js';
import { candidatesOf, headsOf, Plan, type Snapshot } from './plan.js';
import { PricedSearch } from './priced-search.js';
import { Reshaper, type Proposal } from './reshape.js';
import { Reweighting } from './reweighting.js';
import type { Session } from './session.js';

const TRIAL_SWEEPS = 24;
const LONG_SWEEPS = 150;
const EXACT_NODES = 2000;

/** Designs shifts and breaks for anonymous staff, until the best plan is proven or the session ends the search. */
export async function design(problem: Problem, session: Session): Promise<void> {
  const model = buildModel(problem);
  if (session.thread === 0) for (const sentence of obstacles(model)) session.note(sentence);
  await new Designer(model, session).run();
}

class Designer {
  private readonly plan: Plan;
  private readonly search: PricedSearch;
  private best: Snapshot;
  private proven = false;

  constructor(
    private readonly model: DesignModel,
    private readonly session: Session,
  ) {
    this.plan = new Plan(model, session.random);
    this.search = new PricedSearch(this.plan);
    this.best = this.plan.snapshot();
    session.offer(() => []);
  }

  async run(): Promise<void> {
    const { model, session } = this;
    if (model.columns.length === 0) return session.prove(this.best.cost);
    const heads = dictatedHeads(model);
    if (heads) {
      await this.trial({ open: [], heads }, TRIAL_SWEEPS);
      if (session.thread === session.threads - 1) await this.solveExactly();
      while (!this.proven) await this.trial({ open: [], heads }, LONG_SWEEPS);
      return;
    }
    const reweighting = new Reweighting(model, session, await session.engine());
    const reshaper = new Reshaper(model, session.random);
    let current: Snapshot | undefined;
    for (let round = 0; !this.proven; round++) {
      const heads = await reweighting.propose(candidatesOf(this.best.duties), session.random.scale(0.7, 3));
      const open = [...new Set([...heads.keys()].map((column) => column.candidate))];
      const fresh = await this.trial({ open, heads }, 2 * TRIAL_SWEEPS);
      if (round === 0 && session.thread === session.threads - 1) await this.solveExactly();
      if (!current || fresh.cost < current.cost) current = fresh;
      for (let attempt = 0; attempt < 10 * Math.min(round * round, 15) && !this.proven; attempt++) {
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
    let best = this.record(plan.snapshot());
    for (let sweep = 1; sweep <= sweeps; sweep++) {
      search.sweep();
      if (sweep % 6 === 0 || sweep === sweeps) {
        const polished = this.record(search.polished(sweep === sweeps));
        if (polished.cost < best.cost) best = polished;
        if (best.cost > rival * (1 + 2 / sweep)) break;
      }
      const { work } = plan.cover;
      plan.cover.work = 0;
      await this.session.spend(work);
    }
    return best;
  }

  private record(snapshot: Snapshot): Snapshot {
    if (snapshot.cost < this.best.cost - 1e-9) {
      this.best = snapshot;
      this.session.offer(() => dutiesOf(this.model, snapshot.duties));
      this.proven ||= snapshot.cost <= 0;
    }
    return snapshot;
  }

  private async solveExactly(): Promise<void> {
    const { model, session, plan } = this;
    const engine = await session.engine();
    const exact = exactModel(model, engine, this.best.cost);
    if (!exact) return;
    session.flush();
    const { values, bound, status, work } = solveOnce(engine, exact.model, { nodes: EXACT_NODES });
    if (values) {
      plan.restore(exact.duties(values));
      this.record(plan.snapshot());
    }
    if (exact.proves && bound < Infinity) session.prove(bound);
    this.proven ||= exact.proves && status === 'optimal' && this.best.cost <= bound + 1e-6;
    await session.spend(work);
  }
}
