import type { Duty } from '../../models/schedule.js';
import { TRUE_PRICES } from '../breaks/cover.js';
import type { Session } from '../design/session.js';
import { evaluate } from '../score/evaluate.js';
import { costUnit, tightened } from '../slots/cost-unit.js';
import { adoptAnonymous, adoptNamed } from './adoption.js';
import { collidingTerms } from './collisions.js';
import { Dive } from './dive.js';
import { FEW_SHIFTS, Responses } from './responses.js';
import { Roster } from './roster.js';
import type { DayWindow } from './row-graph.js';
import { RowPool } from './row-pool.js';
import type { Staff } from './staff.js';
import type { Choice, Row } from './terms.js';

/** Longer horizons are searched in windows of about this many days. */
const WINDOW = 28;
const REPAIR_SWEEPS = 36;
const FEW_TROUBLED = 4;
const FULL_SWEEPS = 1000;
/** The work of an annealing run. */
const LONGEST_RUN = 8e9;
/** In person-days. Dives pay most on small problems, and large ones are annealed a window at a time. */
const DIVE_SHARE = 3;
/** The share of the dives that look only for a better roster. */
const STRICT = 0.7;
const SMALL = 900;
const LARGE = 12_000;
/** How much worse a dive's roster may be, in typical prices. */
const SLACK = 0.25;
/** Person-days in a dive. */
const DIVE_SIZE = [200, 700] as const;
const MOST_EXPLAINED = 3;
const LONGEST_EXPLAINED = 70;

/** Told the search's own cost of rosters along the way, for tests to hold against the evaluator. */
export type Audit = (duties: Duty[], cost: number) => void;

/** Improves a roster by priced responses, and by dives where only head counts tie people together. */
export class RosterSearch {
  readonly roster: Roster;
  best: { rows: readonly Row[]; cost: number } = { rows: [], cost: Infinity };
  private bound = 0;
  private readonly unit: number;
  private readonly responses: Responses;
  private readonly days: number;
  private readonly separable: boolean;
  private pool?: RowPool;
  /** The LP's cost over the whole problem. */
  private relaxed = 0;
  private readonly remember = (person: number, row: Row): void => this.pool?.add(person, row);
  private sweeps = 15;

  constructor(
    staff: Staff,
    private readonly session: Session,
    private readonly audit?: Audit,
  ) {
    const { general } = staff.problem;
    this.roster = new Roster(staff, session.random);
    this.responses = new Responses(this.roster, session.random);
    this.unit = costUnit(staff.problem);
    this.days = general.days;
    this.separable =
      !this.roster.timed &&
      !this.roster.couplings.exist &&
      !this.roster.joint &&
      staff.columnsOn.every(({ length }) => length <= FEW_SHIFTS);
  }

  /** Any better roster is better by this much. */
  private get leastGain(): number {
    return Math.max(0.01, 0.9 * this.unit);
  }

  get proven(): boolean {
    return this.best.cost <= this.bound + 1e-6;
  }

  prove(bound: number): void {
    this.bound = Math.max(this.bound, tightened(bound, this.unit));
    this.session.prove(this.bound);
  }

  /** Gives everyone a row that keeps their own rules, and says for whom there is none. */
  async begin(from: readonly Duty[]): Promise<void> {
    const { roster, responses, session } = this;
    const lost = adoptNamed(roster, from);
    if (from.length > 0) this.record();
    if (lost === from.length && lost > 0) await this.adopt(from);
    else if (lost > 0)
      session.note(`${lost} of the ${from.length} duties to start from fit nobody, and were left out.`);
    responses.setPricing(from.length > 0 ? TRUE_PRICES : 1);
    await this.sweep(
      (index) => (from.length > 0 && roster.hardMiss(index) === 0 ? undefined : this.whole()),
      this.days > 2 * WINDOW ? 0.5 : 1,
    );
    this.record();
    await this.repair(REPAIR_SWEEPS);
    if (session.thread > 0 || this.troubled().length === 0) return;
    session.flush();
    // What pre-assignments alone cause is no fault.
    const { violations } = evaluate(roster.staff.problem, { duties: roster.duties(roster.rows) });
    const faulty = this.troubled().filter((index) =>
      violations.some(({ hard, place }) => hard && place.employee === roster.names[index]),
    );
    for (const index of this.days > LONGEST_EXPLAINED ? [] : faulty.slice(0, MOST_EXPLAINED)) {
      const rules = collidingTerms(roster, index, session.random);
      if (rules.length > 0)
        session.note(
          `No roster was found for ${roster.names[index]} that meets these rules together: ${rules.join('; ')}.`,
        );
    }
  }

  /** Starts over from a plan for anonymous staff. */
  async adopt(duties: readonly Duty[]): Promise<void> {
    this.roster.couplings.pressure = this.responses.scale;
    await adoptAnonymous(this.roster, this.responses, duties, () => this.sweep(() => this.window(2 * WINDOW)));
    this.record();
    await this.descend(() => this.window(WINDOW));
  }

  /** Dives over the whole problem where that is within reach, which may also give a bound and start a pool of rows. */
  async diveWhole(withBound: boolean): Promise<void> {
    const { roster } = this;
    const people = roster.active();
    if (!this.separable || people.length * this.days > SMALL || people.length === 0) return;
    const dive = new Dive(roster, this.session, people, { first: 0, days: this.days }, this.remember);
    this.relaxed = roster.cost() - (await dive.relax());
    if (withBound) this.pool = new RowPool(roster, dive.duals());
    // The graphs leave out what breaks a hard rule, which pre-assignments may excuse; in a cycle they fix the seam.
    const complete =
      !roster.staff.problem.general.cyclic &&
      people.every(
        (index) =>
          roster.hardMiss(index) === 0 &&
          !roster.people[index].optional &&
          roster.people[index].agenda.every(({ forced }) => !forced),
      );
    if (withBound && complete) this.prove(await dive.bound());
    this.apply(await dive.finish(this.leastGain), 0);
  }

  /** One annealing run, then dives from its result for a share of the work that it took. */
  async improve(): Promise<void> {
    const { roster, session } = this;
    await this.repair(3);
    const begun = session.work;
    const found = await this.anneal();
    if (this.separable && !this.proven) {
      roster.restore(session.random.next() < 0.5 && found.cost < 1.05 * this.best.cost ? found.rows : this.best.rows);
      const small = roster.people.length * this.days <= SMALL;
      const end = session.work + (session.work - begun) * (small ? DIVE_SHARE : 0.3);
      while (session.work < end && !this.proven) await this.dive(small ? 1 : 0.4);
    }
    roster.restore(this.best.rows);
    if (this.pool && !this.proven) this.apply(await this.pool.combine(session, this.best.cost - this.relaxed), 0);
  }

  record(): number {
    const { roster } = this;
    const cost = roster.cost();
    this.audit?.(roster.duties(roster.rows), cost);
    if (cost <= this.best.cost + 1e-9) {
      const rows = [...roster.rows];
      if (cost < this.best.cost - 1e-9) this.session.offer(() => roster.duties(rows));
      this.best = { rows, cost };
    }
    return cost;
  }

  private troubled(): number[] {
    return this.roster.active().filter((index) => this.roster.hardMiss(index) > 0);
  }

  /** Searches harder for those who break their own rules, and the harder the fewer they are. */
  private async repair(rounds: number): Promise<void> {
    const { roster } = this;
    for (let round = 0, left = this.troubled(); round < rounds && left.length > 0; round++, left = this.troubled()) {
      const whole = round % 3 === 2 || (left.length <= FEW_TROUBLED && round % 3 === 1);
      // Now and then cover is ignored and long shifts are favoured, which frees days and weekends under a tight workload.
      const offers = (day: number): Choice[] => roster.staff.columnsOn[day].map((column) => roster.plainChoice(column));
      if (round > 6 && round % 4 >= 2 && this.separable)
        this.responses.market = { offers, price: ({ work }) => -work / 60 };
      if (whole && round % 2 === 1) for (const index of left) roster.people[index].multipliers.fill(0);
      await this.sweep(
        (index) => (!left.includes(index) ? undefined : whole ? this.whole() : this.window(2 * WINDOW)),
        left.length <= FEW_TROUBLED ? 8 : 2,
      );
      this.responses.market = undefined;
      this.record();
    }
  }

  /** Lets everyone respond to prices that stiffen, for twice as long as last time. Returns the best roster met. */
  private async anneal(): Promise<{ rows: readonly Row[]; cost: number }> {
    const { roster, responses, session } = this;
    const { random } = session;
    const wholeFits = roster.people.length * this.days <= LARGE;
    const window = wholeFits ? this.whole() : this.window(WINDOW / 2, true);
    const sweeps = Math.round(this.sweeps * random.scale(0.7, 1.4));
    // A short run needs stiffer prices and quicker multipliers.
    const haste = (FULL_SWEEPS / sweeps) ** 0.3;
    const [stiffness, step] = [haste * random.scale(0.02, 0.08), haste * random.scale(0.04, 0.15)];
    const begun = session.work;
    let found = { rows: this.best.rows, cost: Infinity };
    const record = (): void => {
      const cost = this.record();
      if (cost < found.cost) found = { rows: [...roster.rows], cost };
    };
    const [mild, firm] = [random.scale(0.02, 0.5), random.scale(0.5, 3)];
    const [lowest, highest] = [responses.scale / 4, responses.scale * 100];
    for (let sweep = 0; sweep < sweeps && !this.proven; sweep++) {
      const progress = sweep / sweeps;
      responses.setPricing(stiffness * 4 ** progress);
      responses.herding = mild * (firm / mild) ** progress;
      roster.couplings.pressure = lowest * (highest / lowest) ** progress;
      await this.sweep(() =>
        roster.staff.problem.general.cyclic && window.days === this.days ? this.whole() : window,
      );
      responses.learn(step * 0.1 ** progress);
      for (let again = 0; roster.model.hasBreaks && again < 3; again++) {
        for (const index of random.shuffle(roster.active())) responses.rebreak(index);
        roster.cover.learn(step * 0.1 ** progress);
      }
      record();
    }
    await this.descend(() => window);
    record();
    const longest = !wholeFits ? LONGEST_RUN / 10 : roster.timed ? LONGEST_RUN / 8 : LONGEST_RUN;
    this.sweeps = Math.max(8, Math.min(2 * this.sweeps, FULL_SWEEPS, (sweeps * longest) / (session.work - begun)));
    return found;
  }

  private async descend(window: () => DayWindow): Promise<void> {
    this.responses.setPricing(TRUE_PRICES);
    this.roster.couplings.pressure = Infinity;
    for (let round = 0, changed = true; changed && round < 4; round++) {
      changed = await this.sweep(window);
      for (let days = 1; this.roster.joint && days <= 3; days++)
        changed = (await this.sweep(() => this.window(days, true))) || changed;
      if (this.roster.model.hasBreaks) for (const index of this.roster.active()) this.responses.rebreak(index);
      this.record();
    }
  }

  /** `size` multiplies the person-days planned anew. */
  private async dive(size: number): Promise<void> {
    const { roster, session } = this;
    const { random } = session;
    const everyone = random.shuffle(roster.active());
    const area = size * random.scale(DIVE_SIZE[0], DIVE_SIZE[1]);
    const window = this.window(Math.max(area / everyone.length, random.scale(7, 2 * WINDOW)), true);
    const people = everyone.slice(0, Math.max(3, Math.round(area / window.days)));
    await session.spend(2e5 + 200 * roster.model.rowCosts.count);
    if (people.length === 0) return;
    const dive = new Dive(roster, session, people, window, this.remember);
    await dive.relax();
    // A little worse is taken too, so that the roster keeps changing.
    const tolerance =
      roster.cost() > this.best.cost + SLACK * this.responses.scale ? 0 : SLACK * this.responses.scale * random.next();
    this.apply(await dive.finish(random.next() < STRICT ? this.leastGain : -tolerance - 0.1), tolerance);
  }

  private apply(rows: Map<number, Row> | undefined, tolerance: number): void {
    if (!rows) return;
    const { roster } = this;
    const [old, cost] = [[...roster.rows], roster.cost()];
    for (const [index, row] of rows) roster.set(index, row);
    if (this.record() > cost + tolerance + 1e-9) roster.restore(old);
  }

  /** One response from each person who is given a window; those not in use get all days. True when a row changed. */
  private async sweep(windowOf: (index: number) => DayWindow | undefined, effort = 1): Promise<boolean> {
    const { roster, responses, session } = this;
    const queue = session.random.shuffle(roster.active());
    let changed = false;
    for (const index of queue) {
      const person = roster.people[index];
      const wasUsed = person.inUse(roster.rows[index]);
      const window = windowOf(index);
      if (!window) continue;
      changed = responses.respond(index, wasUsed ? window : this.whole(), effort) || changed;
      if (person.pool >= 0 && !wasUsed && person.inUse(roster.rows[index])) {
        queue.push(roster.active().findLast((other) => roster.people[other].pool === person.pool)!);
      }
      await session.spend(responses.takeWork());
    }
    await session.spend(1e4 + 20 * roster.model.rowCosts.count);
    return changed;
  }

  private whole(): DayWindow {
    return this.window(this.days);
  }

  /** About so many days at a random place. A horizon only a little longer is taken whole, unless `exactly`. */
  private window(wanted: number, exactly = false): DayWindow {
    const { random } = this.session;
    const days = !exactly && this.days <= 1.5 * wanted ? this.days : Math.min(this.days, Math.round(wanted));
    if (this.roster.staff.problem.general.cyclic) return { first: random.below(this.days), days };
    // Days near the edges lie in fewer windows, so windows are drawn past the edges and pushed back.
    const overhang = Math.floor(days / 3);
    return {
      first: Math.max(0, Math.min(this.days - days, random.below(this.days - days + 1 + 2 * overhang) - overhang)),
      days,
    };
  }
}
