import { existsSync } from 'node:fs';
import { InputError } from '../../models/input-error.js';
import { holdInterrupts } from './interrupts.js';
import { EXIT, inFile, tell } from './terminal.js';

export interface PendingOutput {
  readonly file: string;
  write(): void | Promise<void>;
}

/** Writes every output that can be written and prints the report, whatever fails. False when an output is missing. */
export async function deliverAll(outputs: readonly PendingOutput[], report: string): Promise<boolean> {
  const failures: unknown[] = [];
  const release = holdInterrupts();
  for (const { file, write } of outputs) {
    try {
      await write();
    } catch (error) {
      failures.push(inFile(file, error));
    }
  }
  release();
  process.stdout.write(report);
  for (const failure of failures) if (failure instanceof InputError) tell(`error: ${failure.message}`);
  for (const failure of failures) if (!(failure instanceof InputError)) throw failure;
  return failures.length === 0;
}

/** For a run that was interrupted with nothing to show: the exit status, if writing would replace an earlier result. */
export function spareOldOutputs(files: readonly string[]): number | undefined {
  const old = files.find((file) => existsSync(file));
  if (old === undefined) return undefined;
  tell(`Interrupted before there was a plan. Nothing is written, and ${old} stays as it was.`);
  return EXIT.interrupted;
}
