import type { Source } from '../source.js';
import { parseDay } from './days.js';
import { columnName, givenColumn, isTotal, namedColumns, type Role } from './headings.js';
import { momentSplitter } from './moments.js';
import { isNumber } from './numbers.js';
import type { TableOptions } from './options.js';
import type { Cell, Row } from './sheets.js';
import { parseTime } from './times.js';

export interface WhenColumns {
  readonly day?: number;
  readonly time: number;
  readonly end?: number;
}

const SAMPLE_ROWS = 200;

/** Hands out the columns of a table, each once, by flag, heading or content. */
export class Columns {
  private readonly width: number;
  private free: number[];
  private readonly sample: readonly Row[];

  constructor(
    readonly header: Row | undefined,
    readonly rows: readonly Row[],
    private readonly source: Source,
  ) {
    // An odd step does not fall in with the hours of a day.
    const step = Math.floor(rows.length / SAMPLE_ROWS) | 1;
    this.sample = rows.filter((_row, index) => index < 20 || index % step === 0);
    this.width = Math.max(header?.cells.length ?? 0, ...this.sample.map(({ cells }) => cells.length));
    this.free = [...Array(this.width).keys()];
  }

  take<Column extends number | undefined>(column: Column): Column {
    this.free = this.free.filter((other) => other !== column);
    return column;
  }

  given(name: string | undefined, flag: string): number | undefined {
    return name === undefined ? undefined : this.take(givenColumn(name, flag, this.header, this.width, this.source));
  }

  named(role: Role, among: readonly number[] = this.free): number[] {
    return namedColumns(this.header, role, among);
  }

  /** The free columns in which at least half of the filled cells pass the test. */
  holding(test: (cell: Cell) => boolean): number[] {
    return this.free.filter((column) => {
      const cells = this.sample.map((row) => row.cells[column] ?? '').filter((cell) => cell !== '' && !isTotal(cell));
      return cells.length > 0 && cells.filter(test).length * 2 >= cells.length;
    });
  }

  /** In a table of shifts, a second column of times is their end even without a heading. */
  takeWhen(options: TableOptions, needsEnd = false): WhenColumns {
    const split = momentSplitter();
    const givenDay = this.given(options.dateColumn, '--date-column');
    const hasTime = (cell: Cell): boolean => split(cell).time !== undefined;
    const mayBeTime = (cell: Cell): boolean => hasTime(cell) || parseTime(cell) !== undefined;
    const isDayShare = (cell: Cell): boolean => /^0[.,]\d+$/.test(String(cell));

    // A column of dates may show midnight in every row.
    const timed = this.holding((cell) => hasTime(cell) && !/^(00?|12):00(:00)?( am)?$/.test(String(split(cell).time)));
    const durations = this.named('handleTime');
    const clocks = [...timed, ...this.holding(hasTime)].filter((column) => !durations.includes(column));
    const time = this.take(
      this.given(options.timeColumn, '--time-column') ??
        this.named('time', timed)[0] ??
        this.named('time', clocks)[0] ??
        this.named('time', this.holding(mayBeTime))[0] ??
        clocks[0] ??
        this.holding(isDayShare)[0] ??
        this.named('time')[0] ??
        givenDay,
    );
    if (time === undefined) {
      const fix = 'Add one, with times such as 08:30, or name it with --time-column';
      throw this.source.error('No column holds times of day', fix, (this.header ?? this.rows[0]).line);
    }
    const end = this.take(
      this.named('end', this.holding(mayBeTime))[0] ?? (needsEnd ? this.holding(hasTime)[0] : undefined),
    );
    if (givenDay !== undefined) return { day: givenDay === time ? undefined : givenDay, time, end };
    if (this.sample.some(({ cells }) => split(cells[time] ?? '').day !== undefined)) return { time, end };

    const days = this.holding((cell) => split(cell).day !== undefined);
    const written = this.holding((cell) => split(cell).day !== undefined && !isNumber(cell));
    const dates = this.holding((cell) => !isNumber(cell) && /\d/.test(String(split(cell).day ?? '')));
    const day =
      this.named('day', dates)[0] ??
      dates[0] ??
      this.named('day', days)[0] ??
      written[0] ??
      this.named(
        'day',
        this.holding((cell) => parseDay(cell) !== undefined),
      )[0] ??
      this.named(
        'day',
        this.holding(() => true),
      )[0] ??
      days.find((column) => column < time);
    return { day: this.take(day), time, end };
  }

  heading(column: number): Cell {
    return this.header?.cells[column] ?? '';
  }

  name(column: number): string {
    return columnName(this.header, column);
  }

  /** Such as `time from column A "Start", calls from column C "Offered"`. */
  describe(used: Record<string, number | undefined>): string {
    return Object.entries(used)
      .flatMap(([role, column]) => (column === undefined ? [] : `${role} from column ${this.name(column)}`))
      .join(', ');
  }
}
