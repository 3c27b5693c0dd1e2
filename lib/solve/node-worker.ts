import { parentPort } from 'node:worker_threads';
import { searchThread } from './thread.js';

parentPort!.on(
  'message',
  searchThread((report) => parentPort!.postMessage(report)),
);
