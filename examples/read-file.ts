// `npm run example` prints what the compiler makes of each type here.
import type { readFileSync } from 'node:fs';
import type { Readable } from 'node:stream';
import type { OverloadParameters, ParametersByTag, ReturnTypeFor } from 'ts-overloads';

export type BuiltInArguments = Parameters<typeof readFileSync>;
export type Arguments = OverloadParameters<typeof readFileSync>;

export type BuiltInText = ReturnType<typeof readFileSync>;
export type Text = ReturnTypeFor<typeof readFileSync, [path: string, encoding: 'utf8']>;

export type BuiltInListener = Parameters<Readable['on']>[1];
export type ErrorListener = ParametersByTag<Readable['on'], 'error'>[1];
