import { resolve } from 'node:path';
import ts from 'typescript-6.0';

const root = resolve(import.meta.dirname, '..');
export const subjectPath = resolve(root, 'subject.ts');
const baseOptions: ts.CompilerOptions = {
  strict: true,
  skipLibCheck: true,
  lib: ['lib.es2022.d.ts'],
  types: [],
  module: ts.ModuleKind.Preserve,
  paths: { 'ts-overloads': [resolve(root, 'src/index.ts')] },
};
const parsed = new Map<string, ts.SourceFile | undefined>();

/** One source text, compiled in memory against src/ on TypeScript 6, which type-fest needs. */
export function createProgram(source: string, extraOptions: ts.CompilerOptions = {}): ts.Program {
  const options = { ...baseOptions, ...extraOptions };
  const host = ts.createCompilerHost(options);
  const readSource = host.getSourceFile;
  host.getSourceFile = (path, version) => {
    if (resolve(path) === subjectPath) return ts.createSourceFile(path, source, version);
    if (!parsed.has(path)) parsed.set(path, readSource(path, version));
    return parsed.get(path);
  };
  return ts.createProgram([subjectPath], options, host);
}
