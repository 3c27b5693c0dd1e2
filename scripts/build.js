// Builds dist from nothing, so that the output of a deleted source file is never tested or shipped.
import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import process from 'node:process';

/** Users can import only the entry point, so the declarations that it does not lead to are dead weight. */
function pruneDeclarations(entry) {
  const reached = new Set([entry]);
  for (const file of reached) {
    for (const [, path] of readFileSync(file, 'utf8').matchAll(/(?:from |import ?\(?)['"](\.[^'"]*)\.js['"]/g)) {
      reached.add(join(dirname(file), `${path}.d.ts`));
    }
  }
  for (const name of readdirSync('dist', { recursive: true })) {
    if (name.endsWith('.d.ts') && !reached.has(join('dist', name))) rmSync(join('dist', name));
  }
}

rmSync('dist', { recursive: true, force: true });
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
// Checking the types would double the time, and is the job of `npm run typecheck`.
const { status } = spawnSync(process.execPath, [tsc, '--noCheck'], { stdio: 'inherit' });
if (status !== 0) process.exit(status ?? 1);
pruneDeclarations(join('dist', 'lib', 'index.d.ts'));
// `npm link` makes the command executable only once, and this is a new file.
chmodSync('dist/lib/cli/main.js', 0o755);
await import('./build-web.js');
