import ts from 'typescript-6.0';
import { sourceReader, subjectPath } from '../in-memory.js';
import { sourcePaths } from '../entries.js';

const baseOptions: ts.CompilerOptions = {
  strict: true,
  skipLibCheck: true,
  lib: ['lib.es2022.d.ts'],
  types: [],
  module: ts.ModuleKind.Preserve,
  paths: sourcePaths(),
};
const readingFrom = sourceReader(ts.createSourceFile);

/** One source text, compiled in memory against src/ on TypeScript 6, which type-fest needs. */
export function createProgram(source: string, extraOptions: ts.CompilerOptions = {}): ts.Program {
  const options = { ...baseOptions, ...extraOptions };
  const host = ts.createCompilerHost(options);
  host.getSourceFile = readingFrom(new Map([[subjectPath, source]]), host.getSourceFile);
  return ts.createProgram([subjectPath], options, host);
}
