import type { EventArgsOf, EventNameOf } from 'ts-overloads';

interface Emitter {
  once(name: PropertyKey, listener: (...args: any[]) => void): unknown;
}

/** Resolves with the listener's arguments the next time that the event fires. */
export function once<E extends Emitter, Name extends EventNameOf<E>>(
  emitter: E,
  name: Name,
): Promise<EventArgsOf<E, Name>> {
  return new Promise((resolve) => emitter.once(name, (...args) => resolve(args as EventArgsOf<E, Name>)));
}
