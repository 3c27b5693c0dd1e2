import { fork } from 'node:child_process';
import type { JOBS } from './jobs.js';

type Jobs = typeof JOBS;
type Measured<Job extends keyof Jobs> = Awaited<ReturnType<Jobs[Job]>> & { readonly megabytes: number };

const LONGEST_TIMER = 2 ** 31 - 1;

/** Runs a job in a fresh process, so that it has its own peak memory and no code warmed up by another. */
export function runApart<Job extends keyof Jobs>(
  job: Job,
  input: Parameters<Jobs[Job]>[0],
  killAfterSeconds?: number,
): Promise<Measured<Job>> {
  return new Promise((resolve, reject) => {
    const child = fork(new URL('./child.js', import.meta.url), {
      serialization: 'advanced',
      ...(killAfterSeconds && {
        timeout: Math.min(Math.ceil(killAfterSeconds * 1000), LONGEST_TIMER),
        killSignal: 'SIGKILL',
      }),
    });
    let reply: { result?: Measured<Job>; failure?: string } = {};
    child.on('message', (message: typeof reply) => (reply = message));
    child.on('error', reject);
    child.on('close', (status, signal) => {
      if (reply.result) resolve(reply.result);
      else if (child.killed) reject(new Error(`killed after ${killAfterSeconds} s`));
      else reject(new Error(reply.failure ?? `the process ended with ${signal ?? `status ${status}`}`));
    });
    child.send({ job, input });
  });
}
