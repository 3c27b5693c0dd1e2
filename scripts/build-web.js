// Bundles the page into dist/web, a folder that any web server can serve.
import { copyFile, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { licencePage } from './licence-page.js';

const outdir = 'dist/web';
await rm(outdir, { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: ['lib/web/main.tsx', 'lib/web/search-worker.ts', 'lib/web/replan-worker.ts'],
  outdir,
  bundle: true,
  splitting: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
  loader: { '.xml': 'text', '.csv': 'text' },
  // HiGHS names these, but loads them only under Node.
  external: ['node:*', 'module', 'fs', 'path', 'url', 'crypto'],
  metafile: true,
  banner: { js: '/*! Licences: licenses.html */' },
  logLevel: 'warning',
});
await copyFile('lib/web/index.html', `${outdir}/index.html`);
await copyFile(createRequire(import.meta.url).resolve('highs/runtime'), `${outdir}/highs.wasm`);
const bundled = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
await writeFile(`${outdir}/licenses.html`, licencePage(bundled));
