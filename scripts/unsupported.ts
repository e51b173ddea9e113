import { publicTypes } from './public-types.js';

/**
 * What a compiler before 5.4 gets for every entry: one error that names the version, and every name so that no import
 * adds another. It is no declaration file, since `skipLibCheck` would hide the error.
 */
export function renderUnsupported(): string {
  return [
    "type Needs<_Version extends 'ts-overloads needs TypeScript 5.4 or later'> = any;",
    'type Unsupported = Needs<0>;',
    ...publicTypes().map(({ name }) =>
      name === 'OverloadMapper'
        ? "export interface OverloadMapper extends Record<'overload' | 'parameters' | 'returnType' | 'thisType' | 'result', any> {}"
        : `export type ${name}<_A = any, _B = any, _C = any, _D = any> = Unsupported;`,
    ),
    '',
  ].join('\n');
}
