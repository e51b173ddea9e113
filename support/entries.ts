import { dirname, resolve } from 'node:path';
import { root } from './root.js';

/** `ts-overloads` and `ts-overloads/plain`. */
export const entries = ['main', 'plain'] as const;
export type EntryName = (typeof entries)[number];

export type Paths = Record<string, string[]>;

/** The compiler's `paths` under which `ts-overloads` is the source of that entry. */
export const sourcePaths = (entry: EntryName = 'main'): Paths => ({
  'ts-overloads': [resolve(root, entry === 'main' ? 'src/index.ts' : 'src/plain.ts')],
  'ts-overloads/*': [resolve(root, 'src/*.ts')],
  '#engine/*': [resolve(root, 'src/engine', entry === 'main' ? 'generic' : 'erased', '*')],
});

/** The same for the declarations that a build has written to `dist`. */
export const builtPaths = (dist: string, entry: EntryName = 'main'): Paths => ({
  'ts-overloads': [resolve(dist, entry === 'main' ? 'index.d.ts' : 'plain.d.ts')],
  'ts-overloads/*': [resolve(dist, '*.d.ts')],
});

/** The `paths` of the main entry, of the source or of a build, turned to that entry. */
export function onEntry(paths: Paths, entry: EntryName): Paths {
  return '#engine/*' in paths ? sourcePaths(entry) : builtPaths(dirname(paths['ts-overloads']![0]!), entry);
}
