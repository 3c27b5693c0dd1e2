import { InputError } from '../../models/input-error.js';
import { printable } from '../report/text.js';

export const EXIT = { legal: 0, violated: 1, badInput: 2, internalError: 3, interrupted: 130 } as const;

/** One line on standard error. */
export function tell(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}

export function warn(message: string): void {
  tell(`warning: ${message}`);
}

/** Names `file` in an error from code that knows no files. */
export function inFile(file: string, error: unknown): unknown {
  const isUnplaced = error instanceof InputError && error.file === undefined;
  return isUnplaced ? new InputError(error.reason, error.fix, { file }) : error;
}

/** For text whose line breaks are the program's own. */
export function printableLines(text: string): string {
  return text.split('\n').map(printable).join('\n');
}

/** A reader that leaves early, such as `head`, is no fault and must not stop files from being written. */
export function tolerateClosedPipes(): void {
  process.stderr.on('error', () => {});
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    tell(`error: cannot write to standard output (${error.code}).`);
    process.once('exit', () => (process.exitCode = EXIT.badInput));
  });
}
