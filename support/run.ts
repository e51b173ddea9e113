import { execFile } from 'node:child_process';
import { resolve } from 'node:path';
import { root } from './root.js';

export interface Finished {
  succeeded: boolean;
  output: string;
}

export function run(command: string, args: string[], cwd = root): Promise<Finished> {
  return new Promise((done) => {
    execFile(command, args, { cwd, maxBuffer: 2 ** 26 }, (error, stdout, stderr) => {
      done({ succeeded: !error, output: stdout + stderr || (error?.message ?? '') });
    });
  });
}

/** The output of a command that has to succeed. */
export async function outputOf(command: string, args: string[], cwd = root): Promise<string> {
  const { succeeded, output } = await run(command, args, cwd);
  if (!succeeded) throw new Error(`${command} ${args.join(' ')} failed:\n${output}`);
  return output;
}

/** The package that holds each supported compiler. */
const compilers = {
  '5.4': 'typescript-5.4',
  '5.9': 'typescript',
  '6.0': 'typescript-6.0',
  '7.1': 'typescript-7.1',
};
export type Version = keyof typeof compilers;
export const versions = Object.keys(compilers) as Version[];

export const compilerPath = (version: Version): string => resolve(root, 'node_modules', compilers[version], 'bin/tsc');

/** A compiler frees little, so each collection while its heap grows is wasted. `NODE_OPTIONS` does not take these. */
export const roomyHeap = ['--min-semi-space-size=64', '--initial-old-space-size=2048'];

/** Runs that compiler, and throws what it prints if it finds an error. */
export function tsc(version: Version, args: string[], cwd = root, nodeFlags = roomyHeap): Promise<string> {
  return outputOf('node', [...nodeFlags, compilerPath(version), ...args], cwd);
}
