import type { HasStrictNulls } from '../basic/logic.js';
import type { Until } from '../compiler/edge.js';
import type { Pair } from '../compiler/now.js';

/**
 * An option map from payloads. The argument is required exactly when the payload is.
 *
 * `undefined` and `void` take no argument. A payload that may be `undefined`, or whose properties are all optional,
 * may be left out. That includes `object`. Inside a generic function, a payload that is a type parameter reads as
 * required, but a caller may still leave it out if its type argument is one of those.
 *
 * @example
 * ```ts
 * import type { OptionMap } from 'ts-overloads';
 *
 * type Pages = OptionMap<{ home: undefined; item: { id: number } }>;
 *
 * type Home = Pages['home'];
 * //=> []
 * type Item = Pages['item'];
 * //=> [payload: { id: number }]
 * ```
 */
export type OptionMap<Payloads extends object> = { [Tag in keyof Payloads]-?: PayloadList<Payloads[Tag], Tag> };

// A payload that is a type parameter is required until it is known, as it would be by hand.
type PayloadList<Payload, Tag> = Until<Pair<Tag, Payload>, [payload: Payload], KnownPayloadList<Payload>>;

type KnownPayloadList<Payload> = unknown extends Payload
  ? [payload?: Payload]
  : [Payload] extends [void]
    ? []
    : [HasStrictNulls, undefined] extends [true, Payload]
      ? [payload?: Payload]
      : {} extends Payload
        ? [payload?: Payload]
        : [payload: Payload];
