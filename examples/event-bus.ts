import type { TaggedFunction } from 'ts-overloads';

/** A typed event bus, with no cast. `Events` has the arguments of each event. */
export class Bus<Events extends Record<keyof Events, unknown[]>> {
  private readonly listeners: { [Name in keyof Events]?: ((...args: Events[Name]) => void)[] } = {};

  on<Name extends keyof Events>(name: Name, listener: (...args: Events[Name]) => void): void {
    (this.listeners[name] ??= []).push(listener);
  }

  /** Unlike `<Name>(name: Name, ...args: Events[Name])`, it refuses a union of names with the arguments of just one. */
  readonly emit: TaggedFunction<Events> = (name, ...args) => {
    for (const listener of this.listeners[name] ?? []) listener(...args);
  };
}
