import { spawn } from 'node:child_process';
import { watchDescendants } from './watchdog.js';

// Runs a command under the limits on time and memory: `tsx scripts/limited.ts tsd`.

const [command, ...args] = process.argv.slice(2);
const stop = watchDescendants();
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));
spawn(command!, args, { stdio: 'inherit' }).on('close', (code) => stop().then(() => process.exit(code ?? 1)));
