import { figure, printable } from '../lib/report/text.js';
import { evaluate } from '../lib/score/evaluate.js';
import { dayWithAbsences, REPLAN_CASE } from './absences.js';
import type { Case } from './cases.js';
import { runApart } from './run-apart.js';
import { faultsOf, replanFaultsOf } from './validate.js';

export interface Settings {
  readonly timeLimit: number;
  readonly threads?: number;
  readonly seeds: readonly number[];
}

const SOLVE_COLUMNS = [
  'Seed',
  'Duties',
  'Cost',
  'Reference',
  'Bound',
  'Cost/duty',
  'First s',
  'Final s',
  'Total s',
  'Peak MB',
  'Responses/s',
];
const REPLAN_COLUMNS = ['Seed', 'Duties', 'Cost before', 'Cost after', 'Moves', 'Total s', 'Peak MB'];
const NARROWEST_COLUMN = 7;
const GRACE_SECONDS = 1;

/** Prints a row for each case and seed as it ends, and returns the number of faulty runs. */
export async function runSolves(cases: readonly Case[], { timeLimit, threads, seeds }: Settings): Promise<number> {
  const table = new RunTable(
    cases.map(({ name }) => name),
    SOLVE_COLUMNS,
  );
  const sound: { cost: number; reference?: number }[] = [];
  for (const { name, problem, reference } of cases) {
    for (const seed of seeds) {
      await table.add(name, seed, async () => {
        const run = await runApart('solve', { problem, options: { timeLimit, threads, seed } });
        const { cost, bound, duties } = run.schedule;
        const overrun = run.seconds > timeLimit + GRACE_SECONDS ? [`took ${figure(run.seconds)} s`] : [];
        if (duties.length === 0 && run.stoppedBy === 'time-limit') refuse(['no plan within the time limit']);
        refuse([...faultsOf(problem, run.schedule, reference), ...overrun]);
        sound.push({ cost, reference });
        const quality = [duties.length, cost, reference, bound, duties.length > 0 ? cost / duties.length : null];
        const pace = Math.round(run.statistics.bestResponses / run.seconds);
        return [...quality, run.firstSeconds, run.finalSeconds, run.seconds, Math.round(run.megabytes), pace];
      });
    }
  }
  if (sound.length > 0) console.log(`${totals(sound)}\n`);
  return table.faults;
}

export async function runReplans({ seeds }: Settings): Promise<number> {
  const { problem, duties, now } = dayWithAbsences();
  const before = evaluate(problem, { duties }).cost;
  const table = new RunTable([REPLAN_CASE], REPLAN_COLUMNS);
  for (const seed of seeds) {
    await table.add(REPLAN_CASE, seed, async () => {
      const run = await runApart('replan', { problem, duties, options: { now, seed } });
      refuse(replanFaultsOf(problem, duties, run.schedule, now));
      return [duties.length, before, run.schedule.cost, run.moves.length, run.seconds, Math.round(run.megabytes)];
    });
  }
  return table.faults;
}

function refuse(faults: readonly string[]): void {
  if (faults.length > 0) throw new Error(faults.join('; '));
}

function totals(runs: readonly { cost: number; reference?: number }[]): string {
  const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
  const compared = runs.flatMap(({ cost, reference }) => (reference === undefined ? [] : [{ cost, reference }]));
  const reached = compared.filter(({ cost, reference }) => cost <= reference).length;
  const ratios = compared.filter(({ reference }) => reference > 0).map(({ cost, reference }) => cost / reference);
  return [
    `Mean cost ${figure(mean(runs.map(({ cost }) => cost)))}`,
    ...(compared.length > 0 ? [`${reached} of ${compared.length} runs at or below the reference`] : []),
    ...(ratios.length > 0 ? [`mean ratio ${mean(ratios).toFixed(3)} where it is above 0`] : []),
  ].join('; ');
}

/** Its widths are fixed beforehand, so that each row can be printed when its run ends. */
class RunTable {
  faults = 0;
  private readonly nameWidth: number;

  constructor(
    names: readonly string[],
    private readonly titles: readonly string[],
  ) {
    this.nameWidth = Math.max(...['Case', ...names].map((name) => printable(name).length));
    console.log(this.line('Case', titles));
  }

  /** A run that throws is a fault, and shows no figures. */
  async add(name: string, seed: number, run: () => Promise<(number | null | undefined)[]>): Promise<void> {
    try {
      const cells = [seed, ...(await run())].map((value) => (typeof value === 'number' ? figure(value) : '-'));
      console.log(this.line(name, cells));
    } catch (error) {
      this.faults += 1;
      console.log(`${this.line(name, [String(seed)])}  FAULT: ${printable((error as Error).message)}`);
    }
  }

  private line(name: string, cells: readonly string[]): string {
    const padded = cells.map((cell, column) => cell.padStart(Math.max(NARROWEST_COLUMN, this.titles[column].length)));
    return [printable(name).padEnd(this.nameWidth), ...padded].join('  ');
  }
}
