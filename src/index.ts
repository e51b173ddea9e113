export type { JoinedOverloads } from './core/joined-overloads.js';
export type { TooManyOverloads } from './core/limit.js';

export type { ConstructorOverloadParameters } from './inspect/constructor-overload-parameters.js';
export type { ConstructorOverloadsOf } from './inspect/constructor-overloads-of.js';
export type { ImplementationOf } from './inspect/implementation-of.js';
export type { OverloadParameters } from './inspect/overload-parameters.js';
export type { OverloadReturnType } from './inspect/overload-return-type.js';
export type { Overloaded } from './inspect/overloaded.js';
export type { OverloadsOf } from './inspect/overloads-of.js';
