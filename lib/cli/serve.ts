import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { InputError } from '../../models/input-error.js';

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.wasm': 'application/wasm',
};

/** Serves the built page from memory, so that no request ever names a path on the disk. */
export async function runServe({ port }: { port: number }): Promise<Server> {
  const folder = new URL('../../web/', import.meta.url);
  if (!existsSync(folder)) throw new InputError('The page has not been built', 'Run npm run build');
  const entries = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
  const files = new Map(entries.map(({ name }) => [`/${name}`, readFileSync(new URL(name, folder))]));
  const server = createServer(({ method, url = '/' }, response) => {
    const path = url.split('?')[0].replace(/^\/$/, '/index.html');
    const content = files.get(path);
    if (method !== 'GET' && method !== 'HEAD') response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    else if (!content) response.writeHead(404).end('Not found\n');
    else {
      const headers = {
        'Content-Type': MEDIA_TYPES[extname(path)] ?? 'application/octet-stream',
        'Content-Length': content.length,
        'Cache-Control': 'no-cache',
        'X-Content-Type-Options': 'nosniff',
      };
      response.writeHead(200, headers).end(content);
    }
  });
  await new Promise<void>((resolve, reject) => {
    // Once it listens, this only keeps a connection that cannot be accepted from ending the process.
    server.on('error', ({ code }: NodeJS.ErrnoException) =>
      reject(new InputError(`Cannot listen on port ${port} (${code})`, 'Give another with --port')),
    );
    server.listen(port, '127.0.0.1', resolve);
  });
  const bound = server.address() as AddressInfo;
  process.stdout.write(`Open http://${bound.address}:${bound.port}/ in a browser. Ctrl-C ends it.\n`);
  return server;
}
