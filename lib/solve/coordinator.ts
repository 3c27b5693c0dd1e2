import { InputError } from '../../models/input-error.js';
import type { Problem } from '../../models/problem.js';
import { isPinned } from '../design/pins.js';
import { tradeOffs } from './explain.js';
import type { Platform, Report } from './messages.js';
import type { SolveOptions, SolveResult, StopReason } from './options.js';
import { PostOffice } from './post-office.js';
import { Standing } from './standing.js';
import { startingDuties } from './starting-duties.js';

const DEFAULT_THREADS = 4;
const MOST_THREADS = 64;
/** With no limit given, the search may go this long without a gain, or half as long as it has run if that is more. */
const PATIENCE_SECONDS = 8;
/** A smaller share of the cost is no gain worth waiting for. */
const WORTHWHILE_GAIN = 0.002;
const TICK_MILLISECONDS = 20;

function checkOptions({ timeLimit, workLimit, seed, threads, solver }: SolveOptions): void {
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

/** Runs the searches in threads and keeps the deadline itself, as an engine cannot be trusted to. */
export async function solveOn(platform: Platform, problem: Problem, options: SolveOptions): Promise<SolveResult> {
  checkOptions(options);
  const { timeLimit, workLimit, seed = 1, solver = 'highs', signal, onProgress } = options;
  const threads = options.threads ?? Math.min(platform.cores, DEFAULT_THREADS);
  const began = performance.now();
  const seconds = (): number => (performance.now() - began) / 1000;
  const from = startingDuties(options);
  const standing = new Standing(problem, from?.filter(isPinned));
  if (from) standing.consider(from, -1);
  const notes = new Set<string>();
  const failures: string[] = [];
  let lastGain: { seconds: number; cost: number; hardMiss: number } | undefined;
  const office = new PostOffice(threads, (thread, mail) => workers[thread].send(mail));
  const responses = new Array<number>(threads).fill(0);
  let running = threads;
  let ended = false;

  let finish!: (reason: StopReason) => void;
  let fail!: (error: unknown) => void;
  const outcome = new Promise<StopReason>((resolve, reject) => {
    finish = resolve;
    fail = reject;
  });

  function receive(report: Report, thread: number): void {
    if (report.kind === 'post') return office.post(thread, report.message);
    if (report.kind === 'left') return office.leave(thread);
    if (report.kind === 'count') return void (responses[thread] = report.bestResponses);
    if (report.kind === 'note') return void notes.add(report.sentence);
    if (report.kind === 'refused') throw new InputError(report.reason, report.fix);
    if (report.kind === 'failed') failures.push(report.message);
    if (report.kind === 'failed' || report.kind === 'done') {
      office.leave(thread);
      if (--running > 0) return;
      if (!lastGain && failures.length > 0) throw new Error(`The search failed: ${failures[0]}`);
      return finish(standing.optimal ? 'optimal' : workLimit === undefined ? 'stalled' : 'work-limit');
    }
    const better = report.kind === 'bound' ? standing.raise(report.bound) : standing.consider(report.duties, thread);
    const { cost, hardMiss } = standing.score;
    if (!lastGain || hardMiss < lastGain.hardMiss || cost < lastGain.cost * (1 - WORTHWHILE_GAIN)) {
      lastGain = { seconds: seconds(), cost, hardMiss };
    }
    if (better) onProgress?.({ seconds: seconds(), schedule: standing.schedule });
    // Under a work limit every thread ends by itself, or the result would depend on which is faster.
    if (standing.optimal && workLimit === undefined) finish('optimal');
  }

  const workers = Array.from({ length: threads }, (_, thread) =>
    platform.spawn((report) => {
      try {
        if (!ended) receive(report, thread);
      } catch (error) {
        fail(error);
      }
    }),
  );
  const timer = setInterval(() => {
    const now = seconds();
    const unlimited = timeLimit === undefined && workLimit === undefined;
    if (signal?.aborted) finish('aborted');
    else if (now >= (timeLimit ?? Infinity)) finish('time-limit');
    else if (unlimited && lastGain && now - lastGain.seconds > Math.max(PATIENCE_SECONDS, now / 2)) finish('stalled');
  }, TICK_MILLISECONDS);

  try {
    workers.forEach((worker, thread) => worker.send({ problem, thread, threads, seed, solver, workLimit, from }));
    const stoppedBy = await outcome;
    const { schedule, score } = standing;
    const cutShort = stoppedBy === 'time-limit' || stoppedBy === 'aborted';
    if (cutShort && schedule.duties.length === 0)
      notes.add('The search was stopped before it had a first plan. Give it more time.');
    for (const failure of failures) notes.add(`A search thread failed: ${failure.split('\n')[0]}`);
    if (!score.legal) for (const sentence of tradeOffs(problem, schedule.duties, score)) notes.add(sentence);
    const statistics = { bestResponses: responses.reduce((sum, count) => sum + count) };
    return { schedule, stoppedBy, statistics, seconds: seconds(), notes: [...notes] };
  } finally {
    ended = true;
    clearInterval(timer);
    for (const worker of workers) worker.stop();
  }
}
