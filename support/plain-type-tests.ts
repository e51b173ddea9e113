import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from './root.js';

const needsGenerics =
  /^(generics|forward(?!.tagged)|global|loose|tsd|limits.(forwarders|signatures))\b|declared-overloads-of|instantiate|loosened/;

/** The type tests of the types that `ts-overloads/plain` has. */
export const plainTypeTests = (): string[] =>
  readdirSync(join(root, 'type-tests'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.test-d.ts') && !needsGenerics.test(name))
    .map((name) => `type-tests/${name}`);

/** The errors that a compiler has printed in `folder`, but for those in a test that is marked `[generics]`. */
export function unmarkedErrors(output: string, folder: string): string[] {
  return [...output.matchAll(/^(\S+)\((\d+),\d+\): error .*/gm)].flatMap(([error, path, line]) => {
    const before = readFileSync(resolve(folder, path!), 'utf8').split('\n').slice(0, Number(line));
    return before
      .filter((text) => /^\w/.test(text))
      .at(-1)!
      .includes('[generics]')
      ? []
      : [error];
  });
}
