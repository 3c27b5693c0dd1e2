import { expect } from 'chai';
import { spawnSync } from 'node:child_process';
import { get } from 'node:http';
import { startServer } from '../support/server.js';

describe('serve', () => {
  let server;
  before(async () => (server = await startServer()));
  after(() => server.stop());
  const ask = (path) =>
    new Promise((resolve) =>
      get(server.url, { path }, (response) =>
        resolve([response.resume().statusCode, response.headers['content-type']]),
      ),
    );

  it('gives out the page on the loopback address, and nothing else', async () => {
    expect(server.url).to.match(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect(await ask('/?x=1')).to.deep.equal([200, 'text/html; charset=utf-8']);
    expect(await ask('/highs.wasm')).to.deep.equal([200, 'application/wasm']);
    for (const path of ['/../../package.json', '/%2e%2e/lib/index.js', '/missing'])
      expect((await ask(path))[0]).to.equal(404);
  });

  it('says when the port is taken', () => {
    const run = spawnSync(process.execPath, ['dist/lib/cli/main.js', 'serve', '--port', new URL(server.url).port], {
      encoding: 'utf8',
    });
    expect(run.status).to.equal(2);
    expect(run.stderr).to.include('Give another with --port');
  });
});
