import type { Session } from '../design/session.js';
import { Simplex } from '../mip/simplex.js';
import { collected } from '../mip/model.js';
import { curveAt, curveOf, type Curve } from '../slots/row-costs.js';
import type { Roster } from './roster.js';
import { RowGraph, type DayWindow } from './row-graph.js';
import { RowSearch } from './row-search.js';
import type { Choice, Row } from './terms.js';

const WIDTH = 60;
const WIDE = 400;
const ROOT_ROUNDS = 80;
const DIVE_ROUNDS = 3;
/** Rounds that a row may stay unused before it leaves the LP. */
const PATIENCE = 3;

interface Member {
  readonly index: number;
  readonly search: RowSearch;
  /** The LP row that makes the person's rows add up to one. */
  readonly row: number;
  rows: { readonly row: Row; readonly variable: number; idle: number }[];
  fixed: boolean;
}

/**
 * Plans some people anew within a window, where only head-count rows tie them together. Column generation solves the LP
 * over whole rows; then the people whose rows it is surest of are fixed one after the other.
 */
export class Dive {
  private readonly members: Member[];
  private readonly simplex: Simplex;
  private readonly days: number[];
  /** From the model's head-count rows to the LP's. */
  private readonly rowOf = new Map<number, number>();
  /** The LP's objective at the present roster. */
  private readonly present: number;
  private sound = true;

  constructor(
    private readonly roster: Roster,
    private readonly session: Session,
    people: readonly number[],
    window: DayWindow,
  ) {
    const { model, tally, staff } = roster;
    this.days = Array.from({ length: window.days }, (_, i) => (window.first + i) % staff.problem.general.days);
    const others = tally.rowHeads.slice();
    const curves: Curve[] = [];
    const one = curveOf(
      [
        { side: 'min', value: 1 },
        { side: 'max', value: 1 },
      ],
      model.hardWeight * (window.days + 2) +
        Math.max(...people.map((index) => roster.people[index].cost(roster.rows[index]))),
    );
    this.members = people.map((index) => {
      const [person, row] = [roster.people[index], roster.rows[index]];
      for (const day of this.days) for (const own of row[day]?.column.rows ?? []) others[own]--;
      const offers = (day: number): (Choice | undefined)[] => {
        const choices = person.agenda[day].columns.map((column) => roster.plainChoice(column));
        return person.agenda[day].forced ? choices : [undefined, ...choices];
      };
      return {
        index,
        search: new RowSearch(new RowGraph(person, row, window, offers)),
        row: curves.push(one) - 1,
        rows: [],
        fixed: false,
      };
    });
    for (const { search } of this.members) {
      for (const row of search.graph.options.flatMap(({ choice }) => choice?.column.rows ?? [])) {
        if (this.rowOf.has(row)) continue;
        const curve = model.rowCosts.curves[row];
        const kinks = curve.kinks.map(({ at, rise }) => ({ at: at - others[row], rise }));
        this.rowOf.set(row, curves.push({ base: curveAt(curve, others[row]), slope: curve.slope, kinks }) - 1);
      }
    }
    this.simplex = new Simplex(curves, 1e-5, session.random);
    for (const member of this.members) this.add(member, roster.rows[member.index]);
    this.sound = this.simplex.optimise();
    this.present = this.simplex.objective;
  }

  /** By how much the LP is below the present roster. */
  private get gain(): number {
    return this.sound ? this.present - this.simplex.objective : -Infinity;
  }

  /** Solves the LP, and returns its gain. */
  async relax(): Promise<number> {
    const gains: number[] = [];
    while (gains.length < ROOT_ROUNDS && (await this.generate(WIDTH))) {
      gains.push(this.gain);
      if (gains.length > 12 && this.gain - gains.at(-7)! < 0.002 * this.gain + 0.01) break;
    }
    return this.gain;
  }

  /** A bound on every legal roster. It holds only for a dive over everyone and all days, after `relax`. */
  async bound(): Promise<number> {
    for (let round = 0; round < ROOT_ROUNDS / 2 && (await this.generate(WIDE)); round++);
    const { rowCosts } = this.roster.model;
    let bound = 0;
    for (let row = 0; row < rowCosts.count; row++) {
      bound += this.rowOf.has(row)
        ? rowCosts.leastWith(row, this.simplex.dual(this.rowOf.get(row)!))
        : rowCosts.cost(row, 0);
    }
    for (const { search, row } of this.members) {
      search.best(this.optionPrices(search), this.simplex.dual(row) + 0.01, WIDE, 6);
      bound += search.bound;
    }
    return this.sound ? bound : 0;
  }

  /** New rows for the members, unless the LP shows that they would cost more than `tolerance` above the present ones. */
  async finish(tolerance: number): Promise<Map<number, Row> | undefined> {
    const { simplex, session } = this;
    const noise = session.random.scale(0.02, 0.5);
    for (let free = this.members; free.length > 0; free = free.filter(({ fixed }) => !fixed)) {
      if (this.gain < -tolerance) return undefined;
      const picks = free.map((member) => {
        const shares = member.rows.map(({ variable }) => simplex.valueOf(variable));
        const scores = shares.map((share) => share * (1 + noise * session.random.next()));
        const pick = scores.indexOf(Math.max(...scores));
        return { member, own: member.rows[pick], whole: shares[pick] > 0.999, score: scores[pick] };
      });
      const split = picks.filter(({ whole }) => !whole).sort((a, b) => b.score - a.score);
      // Whole rows stay free a while longer, as they can make up for the rounding.
      const fixing =
        split.length === 0
          ? picks
          : [
              ...split.slice(0, Math.ceil(split.length / 16)),
              ...picks.filter(({ whole }) => whole && session.random.next() < 0.15),
            ];
      for (const { member, own } of fixing) {
        for (const { variable } of member.rows) if (variable !== own.variable) this.sound &&= simplex.remove(variable);
        member.rows = [own];
        member.fixed = true;
      }
      this.sound &&= simplex.optimise();
      for (let round = 0; round < (this.gain < 0 ? 3 : 1) * DIVE_ROUNDS && (await this.generate(WIDTH)); round++);
    }
    return this.gain < -tolerance ? undefined : new Map(this.members.map(({ index, rows }) => [index, rows[0].row]));
  }

  /** Offers each free member's best row to the LP. True when it took any. */
  private async generate(width: number): Promise<boolean> {
    const { simplex, roster } = this;
    let added = false;
    for (const member of this.session.random.shuffle(this.members.filter(({ fixed }) => !fixed))) {
      if (!this.sound) return false;
      const { search, index } = member;
      const person = roster.people[index];
      for (const own of member.rows) own.idle = simplex.valueOf(own.variable) > 0 ? 0 : own.idle + 1;
      for (const { variable, idle } of member.rows) if (idle > PATIENCE) this.sound &&= simplex.remove(variable);
      member.rows = member.rows.filter(({ idle }) => idle <= PATIENCE);
      const found = search.best(this.optionPrices(search), simplex.dual(member.row) - 0.005, width);
      const unused =
        person.optional && this.days.length === person.agenda.length ? person.unusedRow(search.graph.row) : undefined;
      if (unused && member.rows.every(({ row }) => person.inUse(row))) this.add(member, unused);
      if (found) this.add(member, found);
      added ||= found !== undefined;
      this.sound &&= simplex.optimise();
      await this.session.spend(
        search.takeWork() + simplex.work + (found ? 300 * found.length : 0) + 30 * search.graph.options.length,
      );
      simplex.work = 0;
    }
    return added;
  }

  private optionPrices({ graph }: RowSearch): number[] {
    return graph.options.map(({ choice }) => {
      let price = choice?.column.candidate.cost ?? 0;
      if (choice) for (const row of choice.column.rows) price -= this.simplex.dual(this.rowOf.get(row)!);
      return price;
    });
  }

  private add(member: Member, row: Row): void {
    const worked = this.days.flatMap((day) => row[day]?.column ?? []);
    const entries = collected([
      [member.row, 1],
      ...worked.flatMap(({ rows }) => rows.map((own): [number, number] => [this.rowOf.get(own)!, 1])),
    ]);
    const cost = worked.reduce(
      (sum, { candidate }) => sum + candidate.cost,
      this.roster.people[member.index].cost(row),
    );
    const variable = this.simplex.add({
      cost,
      rows: Int32Array.from(entries, ([own]) => own),
      coefficients: Float64Array.from(entries, ([, value]) => value),
    });
    member.rows.push({ row, variable, idle: 0 });
  }
}
