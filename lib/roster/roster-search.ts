import type { Duty } from '../../models/schedule.js';
import { TRUE_PRICES } from '../breaks/cover.js';
import { adoptAnonymous, adoptNamed } from './adoption.js';
import { Annealer } from './annealer.js';
import { disturb } from './disturb.js';
import { Diver } from './diver.js';
import { explainTroubles, repair } from './repair.js';
import { WINDOW, type Workbench } from './workbench.js';

const FIRST_REPAIR_ROUNDS = 36;
/** In person-days. Prices have too little to work with here, and random changes help. */
const TINY = 30;

/** The steps of a roster search. */
export class RosterSearch {
  readonly diver: Diver;
  private readonly annealer: Annealer;

  constructor(readonly bench: Workbench) {
    this.diver = new Diver(bench);
    this.annealer = new Annealer(bench);
  }

  /** Gives everyone a row that keeps their own rules, and says for whom there is none. */
  async begin(from: readonly Duty[]): Promise<void> {
    const { roster, responses, session } = this.bench;
    const lost = adoptNamed(roster, from);
    if (from.length > 0) this.bench.record();
    if (lost === from.length && lost > 0) await this.adopt(from);
    else if (lost > 0)
      session.note(`${lost} of the ${from.length} duties to start from fit nobody, and were left out.`);
    responses.setPricing(from.length > 0 ? TRUE_PRICES : 1);
    await this.bench.sweep(
      (index) => (from.length > 0 && roster.hardMiss(index) === 0 ? undefined : this.bench.whole()),
      this.bench.days > 2 * WINDOW ? 0.5 : 1,
    );
    this.bench.record();
    await repair(this.bench, FIRST_REPAIR_ROUNDS);
    if (session.thread === 0) explainTroubles(this.bench);
  }

  /** Starts over from a plan for anonymous staff. */
  async adopt(duties: readonly Duty[]): Promise<void> {
    this.bench.roster.couplings.pressure = this.bench.responses.scale;
    await adoptAnonymous(this.bench.roster, this.bench.responses, duties, () =>
      this.bench.sweep(() => this.bench.window(2 * WINDOW)),
    );
    this.bench.record();
    await this.bench.descend(() => this.bench.window(WINDOW));
  }

  /** One annealing run, then dives from its result. */
  async improve(): Promise<void> {
    const { bench } = this;
    await repair(bench, 3);
    const begun = bench.session.work;
    const found = await this.annealer.run();
    await this.diver.polish(found, bench.session.work - begun);
    if (bench.roster.people.length * bench.days <= TINY) {
      for (const end = 2 * bench.session.work - begun; bench.session.work < end && !bench.proven;) {
        disturb(bench);
        await bench.descend(() => bench.whole());
      }
    }
    bench.roster.restore(bench.best.rows);
  }
}
