import type { OverloadMapper, TaggedMethods } from 'ts-overloads';

/** What one process offers another. */
export interface Files {
  read(path: string): Uint8Array;
  read(path: string, as: 'text'): string;
  echo<Value>(value: Value): Value;
}

interface Later extends OverloadMapper {
  result: (...args: this['parameters']) => Promise<Awaited<this['returnType']>>;
}

/** A channel carries values whose types it does not know. */
type Channel = (name: string, ...args: unknown[]) => Promise<any>;

/** The serving side. Here the two share a process. */
export function serve(service: object): Channel {
  return async (name, ...args) => {
    const method: unknown = Reflect.get(service, name);
    if (typeof method !== 'function') throw new Error(`Nothing handles ${name}.`);
    return Reflect.apply(method, service, args);
  };
}

/** The calling side, which needs no cast. */
export function connect(channel: Channel): TaggedMethods<Files, Later> {
  return (name, ...args) => channel(name, ...args);
}
