import type { None } from '../basic/logic.js';
import type { Extent } from '../resolve/attempt.js';
import type { OverloadMapper } from '../transform/overload-mapper.js';

/** What a forwarder does with the callee and the arguments. */
export interface Forwarding<
  How extends Extent = Extent,
  Receiver = unknown,
  Mapper extends OverloadMapper = OverloadMapper,
> {
  extent: How;
  /** In a box for the native `bind`, `call` and `apply`. Otherwise `None`. */
  receiver: Receiver;
  mapper: Mapper;
}

export type Calling<Mapper extends OverloadMapper> = Forwarding<'whole', None, Mapper>;
export type Binding = Forwarding<'start', None>;
