import { existsSync, readFileSync } from 'node:fs';
import { JOBS } from './jobs.js';

const STATUS_FILE = '/proc/self/status';

/** On Linux `maxRSS` starts at the parent's size, so the process's own high-water mark is preferred. */
function peakMegabytes(): number {
  const own = existsSync(STATUS_FILE) ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS_FILE, 'utf8')) : null;
  return (own ? Number(own[1]) : process.resourceUsage().maxRSS) / 1024;
}

// `runApart` has checked that the input suits the job.
process.once('message', async ({ job, input }: { job: keyof typeof JOBS; input: never }) => {
  const reply = await JOBS[job](input).then(
    (result) => ({ result: { ...result, megabytes: peakMegabytes() } }),
    (error: Error) => ({ failure: error.message }),
  );
  process.send?.(reply, () => process.exit());
});
