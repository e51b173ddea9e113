import { resolve } from 'node:path';
import ts from 'typescript-6.0';
import { root } from '../root.js';
import { routeDeclarations } from './routes.js';
import { sourcePaths, type Paths } from '../entries.js';

/** The packages that ship their source, with its folder. */
export const shippedSources = Object.fromEntries(
  ['zod', 'mongodb', '@trpc/server'].map((name) => [name, resolve(root, 'node_modules', name, 'src')]),
);

// The compiler overflows its stack when it prints the types in two tests of zod.
const skipped = /\.d\.ts$|deep-partial|recursive-types/;
const declarationsPath = resolve(root, 'routes.d.ts');

const baseOptions: ts.CompilerOptions = {
  strict: true,
  skipLibCheck: true,
  noEmit: true,
  allowImportingTsExtensions: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  types: ['node'],
  typeRoots: [resolve(root, 'node_modules/@types')],
};

const host = ts.createCompilerHost(baseOptions, true);

const parsed = new Map<string, ts.SourceFile | undefined>();

export const sourcesIn = (folder: string): string[] =>
  ts.sys.readDirectory(folder, ['.ts']).filter((path) => !skipped.test(path));

/** A program of these files on TypeScript 6.0. Those in `edits` have that text instead of their own, and `ours` says where this package is. */
export function programOf(paths: string[], edits = new Map<string, string>(), ours: Paths = sourcePaths()): ts.Program {
  const options = { ...baseOptions, paths: ours };
  const resolutions = ts.createModuleResolutionCache(root, host.getCanonicalFileName, options);
  const getSourceFile: ts.CompilerHost['getSourceFile'] = (path, version) => {
    const text = path === declarationsPath ? routeDeclarations : edits.get(path);
    if (text !== undefined) return ts.createSourceFile(path, text, version, true);
    if (!parsed.has(path)) parsed.set(path, host.getSourceFile(path, version));
    return parsed.get(path);
  };
  return ts.createProgram([...paths, declarationsPath], options, {
    ...host,
    getSourceFile,
    resolveModuleNameLiterals: (names, from, _, __, file) =>
      names.map((name) => {
        const mode = ts.getModeForUsageLocation(file, name, options);
        return ts.resolveModuleName(name.text, from, options, host, resolutions, undefined, mode);
      }),
  });
}
