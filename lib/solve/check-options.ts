import { InputError } from '../../models/input-error.js';
import type { SolveOptions } from './options.js';

const MOST_THREADS = 64;

export function checkOptions({ timeLimit, workLimit, seed, threads, solver }: SolveOptions): void {
  const demand = (name: string, value: unknown, valid: boolean, wanted: string): void => {
    if (value !== undefined && !valid) throw new InputError(`The ${name} is ${String(value)}`, `Give ${wanted}`);
  };
  demand('time limit', timeLimit, timeLimit! >= 0, 'a number of seconds');
  demand('work limit', workLimit, workLimit! > 0, 'a positive number');
  demand('seed', seed, Number.isSafeInteger(seed), 'a whole number');
  demand(
    'thread count',
    threads,
    Number.isInteger(threads) && threads! >= 1 && threads! <= MOST_THREADS,
    `1 to ${MOST_THREADS}`,
  );
  demand('solver', solver, solver === 'highs' || solver === 'js', 'highs or js');
}
