import { InputError } from '../../models/input-error.js';
import type { Problem } from '../../models/problem.js';
import { isPinned } from '../design/pins.js';
import { checkOptions } from './check-options.js';
import { Crew, type Finding } from './crew.js';
import { tradeOffs } from './explain.js';
import type { Platform } from './messages.js';
import { checkModelSize } from './model-size.js';
import type { SolveOptions, SolveResult, StopReason } from './options.js';
import { Standing } from './standing.js';
import { startingDuties } from './starting-duties.js';

const DEFAULT_THREADS = 4;
/** With no limit given, the search may go this long without a gain, or half as long as it has run if that is more. */
const PATIENCE_SECONDS = 8;
/** A smaller share of the cost is no gain worth waiting for. */
const WORTHWHILE_GAIN = 0.002;
const TICK_MILLISECONDS = 20;

/** Runs the searches in threads and keeps the deadline itself, as an engine cannot be trusted to. */
export async function solveOn(platform: Platform, problem: Problem, options: SolveOptions): Promise<SolveResult> {
  checkOptions(options);
  checkModelSize(problem);
  const { timeLimit, workLimit, seed = 1, solver = 'highs', signal, onProgress } = options;
  const threads = options.threads ?? Math.min(platform.cores, DEFAULT_THREADS);
  const began = performance.now();
  const seconds = (): number => (performance.now() - began) / 1000;
  const from = startingDuties(options);
  const standing = new Standing(problem, from?.filter(isPinned));
  if (from) standing.consider(from, -1);
  const notes = new Set<string>();
  let lastGain: { seconds: number; cost: number; hardMiss: number } | undefined;
  const responses = new Array<number>(threads).fill(0);
  let planned = false;

  let finish!: (reason: StopReason) => void;
  let fail!: (error: unknown) => void;
  const outcome = new Promise<StopReason>((resolve, reject) => {
    finish = resolve;
    fail = reject;
  });

  function onAllEnded(): void {
    if (crew.allFailed && standing.schedule.duties.length === 0 && !(lastGain && standing.optimal))
      throw crew.failure();
    finish(standing.optimal ? 'optimal' : workLimit === undefined || crew.allFailed ? 'stalled' : 'work-limit');
  }

  function onFinding(report: Finding, thread: number): void {
    if (report.kind === 'count') return void (responses[thread] = report.bestResponses);
    if (report.kind === 'note') return void notes.add(report.sentence);
    if (report.kind === 'refused') {
      const refusal = new InputError(report.reason, report.fix);
      if (!planned) throw refusal;
      // A limit that shows only in mid-search must not cost the plan.
      return crew.end(thread, { kind: 'failed', message: refusal.message });
    }
    planned ||= report.kind === 'schedule' && report.duties.length > 0;
    const better = report.kind === 'bound' ? standing.raise(report.bound) : standing.consider(report.duties, thread);
    const { cost, hardMiss } = standing.score;
    if (!lastGain || hardMiss < lastGain.hardMiss || cost < lastGain.cost * (1 - WORTHWHILE_GAIN)) {
      lastGain = { seconds: seconds(), cost, hardMiss };
    }
    if (better) onProgress?.({ seconds: seconds(), schedule: standing.schedule });
    // Under a work limit every thread ends by itself, or the result would depend on which is faster.
    if (standing.optimal && workLimit === undefined) finish('optimal');
  }

  const crew = new Crew(platform, threads, { onFinding, onAllEnded, onError: fail });
  const timer = setInterval(() => {
    const now = seconds();
    const unlimited = timeLimit === undefined && workLimit === undefined;
    if (signal?.aborted) finish('aborted');
    else if (now >= (timeLimit ?? Infinity)) finish('time-limit');
    else if (unlimited && lastGain && now - lastGain.seconds > Math.max(PATIENCE_SECONDS, now / 2)) finish('stalled');
  }, TICK_MILLISECONDS);

  try {
    if (signal?.aborted) finish('aborted');
    else crew.start({ problem, seed, solver, workLimit, from });
    const stoppedBy = await outcome;
    crew.stop();
    const { schedule, score } = standing;
    const cutShort = stoppedBy !== 'optimal' && stoppedBy !== 'stalled';
    if (cutShort && schedule.duties.length === 0)
      notes.add('The search was stopped before it had a first plan. Give it more time.');
    for (const { message } of crew.failures) notes.add(`A search thread failed: ${message.split('\n')[0]}`);
    if (!score.legal) for (const sentence of tradeOffs(problem, schedule.duties, score)) notes.add(sentence);
    const statistics = { bestResponses: responses.reduce((sum, count) => sum + count) };
    return { schedule, stoppedBy, statistics, seconds: seconds(), notes: [...notes] };
  } finally {
    clearInterval(timer);
    crew.stop();
  }
}
