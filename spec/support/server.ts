import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Runs `shiftwright serve` on a free port. */
export async function startServer() {
  const child = spawn(process.execPath, ['dist/lib/cli/main.js', 'serve', '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [line] = await once(child.stdout, 'data');
  return { url: /http:\S+/.exec(String(line))![0], stop: () => child.kill() };
}
