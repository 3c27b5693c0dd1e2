import { figure, printable } from '../lib/report/text.js';

const NARROWEST_COLUMN = 7;

/** A missing figure shows as a dash. */
type Figures = readonly (number | null | undefined)[];

/** Its widths are fixed beforehand, so that each row can be printed when its run ends. */
export class RunTable {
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
  async add(name: string, seed: number, run: () => Promise<Figures>): Promise<void> {
    try {
      this.row(name, [seed, ...(await run())]);
    } catch (error) {
      this.faults += 1;
      this.row(name, [seed], `FAULT: ${(error as Error).message}`);
    }
  }

  row(name: string, figures: Figures, remark?: string): void {
    const line = this.line(
      name,
      figures.map((value) => (typeof value === 'number' ? figure(value) : '-')),
    );
    console.log(remark === undefined ? line : `${line}  ${printable(remark)}`);
  }

  private line(name: string, cells: readonly string[]): string {
    const padded = cells.map((cell, column) => cell.padStart(Math.max(NARROWEST_COLUMN, this.titles[column].length)));
    return [printable(name).padEnd(this.nameWidth), ...padded].join('  ');
  }
}
