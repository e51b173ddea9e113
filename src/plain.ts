// What both entries export, and all of `ts-overloads/plain`.
// For that one, tsconfig.plain.json points `#engine` at the engine that erases.

export type { JoinedOverloads } from './signature/joined-overloads.js';
export type { TooManyOverloads } from './signature/limit.js';

export type { ConstructorOverloadParameters } from './inspect/constructor-overload-parameters.js';
export type { ConstructorOverloadsOf } from './inspect/constructor-overloads-of.js';
export type { ImplementationOf } from './inspect/implementation-of.js';
export type { OverloadParameters } from './inspect/overload-parameters.js';
export type { OverloadReturnType } from './inspect/overload-return-type.js';
export type { Overloaded } from './inspect/overloaded.js';
export type { OverloadsOf } from './inspect/overloads-of.js';

export type { IsCallableWith } from './resolve/is-callable-with.js';
export type { OverloadFor } from './resolve/overload-for.js';
export type { PossibleReturnTypes } from './resolve/possible-return-types.js';
export type { ReturnTypeFor } from './resolve/return-type-for.js';

export type { BindMethods } from './bind/bind-methods.js';
export type { BindRight } from './bind/bind-right.js';
export type { Bind } from './bind/bind.js';

export type { ConstructorOf } from './construct/constructor-of.js';
export type { FactoryOf } from './construct/factory-of.js';

export type { EventArgsOf } from './tags/event-args-of.js';
export type { EventNameOf } from './tags/event-name-of.js';
export type { EventMapOf } from './tags/event-map-of.js';
export type { OptionMapOf } from './tags/option-map-of.js';
export type { ParametersByTag } from './tags/parameters-by-tag.js';
export type { ReturnTypeByTag } from './tags/return-type-by-tag.js';
export type { StrictTags } from './tags/strict-tags.js';
export type { TagsOf } from './tags/tags-of.js';

export type { ListsByTag } from './option-maps/lists-by-tag.js';
export type { OptionArgs } from './option-maps/option-args.js';
export type { OptionMap } from './option-maps/option-map.js';
export type { PerTag } from './option-maps/per-tag.js';
export type { TaggedArgs } from './option-maps/tagged-args.js';
export type { TaggedFunction } from './option-maps/tagged-function.js';

export type { Asyncify } from './transform/asyncify.js';
export type { Curry } from './transform/curry.js';
export type { FakeOf } from './transform/fake-of.js';
export type { MapOverloads } from './transform/map-overloads.js';
export type { MergeOverloads } from './transform/merge-overloads.js';
export type { OmitOverloads } from './transform/omit-overloads.js';
export type { OmitProperties } from './transform/omit-properties.js';
export type { OverloadMapper } from './transform/overload-mapper.js';
export type { PickOverloads } from './transform/pick-overloads.js';
export type { Pipe } from './transform/pipe.js';
export type { Promisify } from './transform/promisify.js';
export type { SetParameterType } from './transform/set-parameter-type.js';
export type { SetReturnType } from './transform/set-return-type.js';
export type { Wrapper } from './transform/wrapper.js';

export type { TaggedMethods } from './forward/tagged-methods.js';
export type { AmbiguousOverloads } from './safety/ambiguous-overloads.js';
export type { StrictMethods } from './safety/strict-methods.js';
export type { UnreachableOverloads } from './safety/unreachable-overloads.js';
