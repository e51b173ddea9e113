import { resolve } from 'node:path';
import ts from 'typescript-6.0';
import { sourceReader, subjectPath } from '../test/support/in-memory.js';
import { root } from '../test/support/root.js';

const baseOptions: ts.CompilerOptions = {
  strict: true,
  skipLibCheck: true,
  lib: ['lib.es2022.d.ts'],
  types: [],
  module: ts.ModuleKind.Preserve,
  paths: { 'ts-overloads': [resolve(root, 'src/index.ts')], 'ts-overloads/*': [resolve(root, 'src/*.ts')] },
};
const readingFrom = sourceReader(ts.createSourceFile);

/** One source text, compiled in memory against src/ on TypeScript 6, which type-fest needs. */
export function createProgram(source: string, extraOptions: ts.CompilerOptions = {}): ts.Program {
  const options = { ...baseOptions, ...extraOptions };
  const host = ts.createCompilerHost(options);
  host.getSourceFile = readingFrom(source, host.getSourceFile);
  return ts.createProgram([subjectPath], options, host);
}
