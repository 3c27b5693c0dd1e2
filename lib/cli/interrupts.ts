import { EXIT } from './terminal.js';

/** npm and some shells deliver one Ctrl-C twice, so only a clearly later one means "quit now". */
const REPEAT_MILLISECONDS = 2000;

let holds = 0;

/** Turns Ctrl-C and SIGTERM into an abort signal, for the rest of the process's life. */
export function abortOnInterrupt(): AbortSignal {
  const controller = new AbortController();
  let firstAt: number | undefined;
  const interrupt = (): void => {
    firstAt ??= performance.now();
    if (holds === 0 && performance.now() - firstAt > REPEAT_MILLISECONDS) process.exit(EXIT.interrupted);
    controller.abort();
  };
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
  return controller.signal;
}

/** Until the function returned is called, no Ctrl-C or SIGTERM ends the process, however often it comes. */
export function holdInterrupts(): () => void {
  const ignore = (): void => {};
  process.on('SIGINT', ignore).on('SIGTERM', ignore);
  holds++;
  return () => {
    holds--;
    process.off('SIGINT', ignore).off('SIGTERM', ignore);
  };
}
