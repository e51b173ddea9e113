import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test, vi } from 'vitest';
import { watchDescendants } from '../scripts/watchdog.js';

/** A launcher whose child runs this code and ignores SIGTERM. The output of both closes only when both have ended. */
function launch(code: string) {
  const child = `process.on('SIGTERM', () => {}); setInterval(() => {}, 1000); ${code}`;
  const launcher = `require('child_process').spawnSync(process.execPath, ['-e', ${JSON.stringify(child)}], { stdio: 'inherit' })`;
  return spawn(process.execPath, ['-e', launcher]);
}

test.each([
  ['time', '', { bytes: Infinity, seconds: 1 }],
  ['memory', 'globalThis.held = Buffer.alloc(2 ** 29, 1)', { bytes: 2 ** 28, seconds: Infinity }],
])('a process past the limit on %s is killed with its children', async (limit, code, limits) => {
  const report = vi.spyOn(console, 'error').mockImplementation(() => {});
  const stop = watchDescendants(limits);
  await once(launch(code), 'close');
  await stop();
  expect(report).toHaveBeenCalledWith(expect.stringContaining(`limit on ${limit}`));
  report.mockRestore();
});
