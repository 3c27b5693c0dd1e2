import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Platform } from './messages.js';

export const nodePlatform: Platform = {
  cores: availableParallelism(),
  spawn(onReport) {
    // The host's own flags, such as --input-type, may not be valid for a worker.
    const worker = new Worker(new URL('./node-worker.js', import.meta.url), { execArgv: [] });
    worker.on('message', onReport);
    worker.on('error', (error) => onReport({ kind: 'failed', message: error.message }));
    return {
      send: (message) => worker.postMessage(message),
      stop: () => void worker.terminate(),
    };
  },
};
