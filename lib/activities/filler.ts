import type { Employee } from '../../models/employees.js';
import type { Activity } from '../../models/schedule.js';
import { DAY } from '../../models/time.js';
import type { Pattern } from '../breaks/pattern.js';
import type { Column } from '../design/model.js';
import type { Filling } from '../roster/filling.js';
import type { Agenda } from '../roster/person.js';
import type { Roster } from '../roster/roster.js';
import type { Choice } from '../roster/terms.js';
import type { Random } from '../slots/random.js';
import { Composer } from './composer.js';
import { activitiesOf, contentOf, isPartial, type Filled, type Item } from './content.js';
import { settingOf } from './frames.js';
import { Market } from './market.js';
import { Needs } from './needs.js';
import { Packer } from './packer.js';
import { Repertoire, type Seat } from './repertoire.js';
import { Shortlist } from './shortlist.js';
import { lengthOf, Timetable, type Job } from './timetable.js';

/** Tasks tried one by one in a shift where they depend on breaks, stretches or switches. */
const MOST_TRIED = 5;

/** Fills shifts with breaks, tasks and skills under the market's prices, and keeps their cost. */
export class Filler implements Filling {
  readonly needs: Needs;
  readonly market: Market;
  readonly timetable: Timetable;
  readonly shortlist: Shortlist;
  readonly scale: number;
  /** Seats that people must take, by person, while a job is being moved. */
  readonly summoned = new Map<number, Seat>();
  /** Jobs that nobody takes of their own accord meanwhile. */
  readonly closed = new Set<Job>();
  private readonly composer: Composer;
  private readonly packer: Packer;
  private readonly repertoires = new Map<Employee, Repertoire>();
  private readonly reachable = new Map<Agenda, readonly Seat[]>();

  /** `skilled` is false where the problem lists no staff. */
  constructor(
    private readonly roster: Roster,
    private readonly random: Random,
    private readonly skilled: boolean,
  ) {
    const { model, staff } = roster;
    this.needs = new Needs(staff.problem, model);
    this.market = new Market(this.needs.limits, this.needs.scales, model.hardWeight);
    this.timetable = new Timetable(staff.problem, model, this.needs);
    this.composer = new Composer(roster, this.needs, this.market, random);
    this.packer = new Packer(model, this.timetable, this.market, this.composer, random);
    this.shortlist = new Shortlist(roster, this.needs.slotScale, random);
    this.scale = (this.needs.slotScale * Math.max(1, model.longestShift)) / 4;
  }

  count(choice: Choice, sign: number): void {
    const { rows, items } = contentOf(choice);
    this.market.count(rows, sign);
    for (const { seat, leads } of items) if (seat && leads) seat.job.counted += sign;
  }

  settle(choice: Choice, sign: number): void {
    for (const { seat, timing, leads } of contentOf(choice).items) {
      if (!seat) continue;
      if (leads) seat.job.heads += sign;
      // So a roster that is restored brings its timings back.
      if (sign > 0) seat.job.timing = timing!;
    }
  }

  cost(): number {
    let cost = this.market.cost() + this.timetable.cost();
    for (const row of this.roster.rows) {
      let missing: Map<Job, number> | undefined;
      for (const choice of row) {
        if (!choice) continue;
        cost += contentOf(choice).cost;
        for (const { seat, parts } of contentOf(choice).items) {
          if (!seat || lengthOf(parts) === seat.job.slots) continue;
          missing ??= new Map();
          missing.set(seat.job, (missing.get(seat.job) ?? seat.job.slots) - lengthOf(parts));
        }
      }
      for (const slots of missing?.values() ?? []) cost += Math.abs(slots) * 2 * this.roster.model.hardWeight;
    }
    this.market.work += 40 * this.roster.rows.length * this.roster.staff.problem.general.days;
    return cost;
  }

  complete(person: number, choice: Choice): Choice {
    if (contentOf(choice)) return choice;
    const [kept, fresh] = [this.fill(person, choice.column, choice.pattern), this.fill(person, choice.column)];
    return kept.content.cost <= fresh.content.cost ? kept : fresh;
  }

  offers(person: number, day: number, effort: number): Choice[] {
    const repertoire = this.repertoireOf(person);
    const estimate = (first: number, slots: number, sums: Float64Array): void => {
      this.composer.sumWorth(repertoire, first, slots, sums);
      const owed = this.owedBy(person);
      for (const seat of [...owed, ...this.seatsOn(person, day)]) {
        const gain = owed.includes(seat) ? this.roster.model.hardWeight : this.packer.gainOf(seat);
        const { timing } = seat.job;
        const from = this.timetable.between(first, timing.start);
        const span = timing.end - timing.start;
        for (let i = Math.max(0, from + 1); gain > 0 && i <= slots; i++)
          sums[i] += gain * Math.min(1, (i - from) / span);
      }
    };
    return this.shortlist.pick(person, day, effort, estimate).map((column) => this.fill(person, column));
  }

  price(person: number, choice: Choice): number {
    const content = contentOf(choice);
    let price = this.composer.priceOf(content);
    for (const item of content.items) {
      if (!item.seat) continue;
      if (item.leads) price += this.timetable.openingCost(item.seat.job);
      if (this.isOwed(person, item)) price -= 2 * this.roster.model.hardWeight * lengthOf(item.parts);
    }
    return price;
  }

  /** The best that the person can do on a shift; the breaks are chosen too, unless `kept`. */
  fill(person: number, column: Column, kept?: Pattern): Filled {
    const { roster, composer, packer } = this;
    const repertoire = this.repertoireOf(person);
    this.market.work += 4000;
    const setting = settingOf(roster, this.timetable, roster.people[person], repertoire, column);
    const itemsOf = (seats: readonly Seat[], preAssigned = false): Item[] =>
      seats.flatMap((seat) => packer.itemOf(repertoire, column, seat, preAssigned) ?? []);
    const owed = this.owedBy(person).filter(({ job }) => !setting.preAssigned.some((seat) => seat.job === job));
    const forced = [...setting.fixed, ...itemsOf(setting.preAssigned, true), ...itemsOf(owed)];
    const seats = this.seatsOn(person, column.day);
    const prospects = seats.length === 0 ? [] : packer.prospects(setting, seats, forced);
    if (prospects.length === 0) return composer.compose(setting, forced, kept);

    const priceOf = (choice: Filled): number => this.price(person, choice) + choice.pattern.cost;
    const packed = composer.compose(setting, [...forced, ...itemsOf(packer.bestSet(prospects))], kept);
    if (composer.isPlain(setting) && prospects.every(({ seat }) => seat.job.timing.parts.length === 1)) return packed;
    let best = composer.compose(setting, forced, kept);
    const promising = prospects.sort((a, b) => b.gain - a.gain).slice(0, 2 * MOST_TRIED);
    for (const { seat } of this.random.next() < 0.5
      ? promising.slice(0, MOST_TRIED)
      : this.random.shuffle(promising).slice(0, MOST_TRIED)) {
      if (best.content.items.some((item) => item.seat?.job === seat.job)) continue;
      const items = [...best.content.items, ...itemsOf([seat])];
      const next = composer.compose(setting, items, kept);
      if (priceOf(next) < priceOf(best)) best = next;
    }
    return priceOf(packed) < priceOf(best) ? packed : best;
  }

  /** Fills each of a person's shifts anew, where that is cheaper. True when one changed. */
  refill(person: number): boolean {
    const { roster } = this;
    let changed = false;
    for (const [day, old] of roster.rows[person].entries()) {
      if (!old) continue;
      roster.count(old, -1);
      const next = this.fill(person, old.column);
      const row = roster.rows[person].with(day, next);
      const priceOf = (choice: Choice): number =>
        this.price(person, choice) + (roster.timed ? roster.cover.patternCost(choice.column, choice.pattern) : 0);
      let change = priceOf(next) - priceOf(old);
      if (next.work !== old.work)
        change += roster.people[person].cost(row) - roster.people[person].cost(roster.rows[person]);
      const stale = contentOf(old).items.some(({ seat }) => seat && this.closed.has(seat.job));
      roster.count(old, 1);
      if (stale || change < -1e-7) roster.set(person, row);
      changed ||= change < -1e-7;
    }
    return changed;
  }

  repertoireOf(person: number): Repertoire {
    const { staff, model, people } = this.roster;
    const { employee } = people[person];
    if (!this.repertoires.has(employee)) {
      const repertoire = new Repertoire(staff.problem, model, this.needs, this.timetable.jobs, employee, this.skilled);
      this.repertoires.set(employee, repertoire);
    }
    return this.repertoires.get(employee)!;
  }

  activitiesOf(choice: Choice): Activity[] {
    return activitiesOf(choice, this.roster.model.slots.minutes);
  }

  setPricing(stiffness: number): void {
    this.market.setPricing(stiffness);
  }

  learn(step: number): void {
    this.market.learn(step);
  }

  takeWork(): number {
    const { market, packer, shortlist } = this;
    const work = market.work + packer.work + shortlist.work + this.composer.takeWork();
    market.work = packer.work = shortlist.work = 0;
    return work;
  }

  private isOwed(person: number, item: Item): boolean {
    return isPartial(item) || this.summoned.get(person) === item.seat;
  }

  /** A job whose parts lie in several shifts cannot be given up one shift at a time. */
  private owedBy(person: number): Seat[] {
    const summoned = this.summoned.get(person);
    const owed = summoned ? [summoned] : [];
    for (const choice of this.timetable.splits ? this.roster.rows[person] : []) {
      for (const item of choice ? contentOf(choice).items : []) {
        const { seat } = item;
        if (seat && isPartial(item) && !this.closed.has(seat.job) && !owed.some(({ job }) => job === seat.job))
          owed.push(seat);
      }
    }
    return owed;
  }

  /** The seats that a shift of this day may reach. Members of a pool differ here where one has a pinned duty. */
  private seatsOn(person: number, day: number): readonly Seat[] {
    const { people, model, staff } = this.roster;
    const { slots, longestShift } = model;
    const agenda = people[person].agenda[day];
    let seats = this.reachable.get(agenda);
    if (!seats) {
      const starts = agenda.columns.map(({ candidate }) => candidate.start);
      const [first, last] = [Math.min, Math.max].map(
        (outer) => (day * DAY + starts.reduce((a, b) => outer(a, b), starts[0])) / slots.minutes,
      );
      const laps = staff.problem.general.cyclic ? [-slots.count, 0, slots.count] : [0];
      seats = this.repertoireOf(person).seats.filter(({ job }) =>
        laps.some(
          (lap) =>
            Math.min(job.opens, job.timing.start) + lap < last + longestShift &&
            Math.max(job.closes, job.timing.end) + lap > first,
        ),
      );
      this.reachable.set(agenda, seats);
    }
    return this.closed.size === 0 ? seats : seats.filter(({ job }) => !this.closed.has(job));
  }
}
