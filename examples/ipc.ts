import type { OverloadParameters, OverloadReturnType, PerTag, TaggedFunction } from 'ts-overloads';

/** What one process offers another. */
export interface Files {
  read(path: string): string;
  copy(from: string, to: string): number;
}

type Arguments = { [Name in keyof Files]: OverloadParameters<Files[Name]> };
type Replies = { [Name in keyof Files]: Promise<OverloadReturnType<Files[Name]>> };
type Handlers = { [Name in keyof Files]: (...args: Arguments[Name]) => Replies[Name] };

const handlers: Partial<Handlers> = {};

/** The serving side. */
export function handle<Name extends keyof Files>(name: Name, handler: Handlers[Name]): void {
  handlers[name] = handler;
}

/** The calling side. Here the two share a process, and neither needs a cast. */
export const invoke: TaggedFunction<Arguments, PerTag<Replies>> = (name, ...args) => {
  const handler = handlers[name];
  if (!handler) throw new Error(`Nothing handles ${name}.`);
  return handler(...args);
};
