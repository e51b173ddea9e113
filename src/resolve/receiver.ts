import type { Fits } from '../basic/logic.js';

/** Whether a `this` parameter takes a receiver. `this: void` says that the function does not use one. */
export type TakesReceiver<This, Receiver> = void extends This ? true : Fits<Receiver, This>;
