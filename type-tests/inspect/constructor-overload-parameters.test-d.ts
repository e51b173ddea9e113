import type { ConstructorOverloadParameters } from 'ts-overloads';
import { test } from 'vitest';
import { same } from '../support/same.js';

test('gives a union of lists', () => {
  same<
    ConstructorOverloadParameters<{ new (from: number, to: number): 1; new (text: string): 2 }>,
    [from: number, to: number] | [text: string]
  >();
  same<ConstructorOverloadParameters<abstract new (sides: number) => 1>, [sides: number]>();
  same<ConstructorOverloadParameters<never>, never>();
});

test('is a rest parameter in a generic signature', () => {
  const create = {} as <Class extends new (...args: never) => unknown>(
    of: Class,
    ...args: ConstructorOverloadParameters<Class>
  ) => void;
  create(Date, 2020, 1);
  // @ts-expect-error No constructor takes a boolean.
  create(Date, true);
});

declare class Link {
  private constructor(host: string, port: number);
  private constructor(url: URL);
}
declare class Base {
  protected constructor(name: string);
}

test('a private or protected constructor', () => {
  same<ConstructorOverloadParameters<typeof Link>, [host: string, port: number] | [url: URL]>();
  same<ConstructorOverloadParameters<typeof Base>, [name: string]>();
  // @ts-expect-error A function is still no class.
  type _Refused = ConstructorOverloadParameters<() => void>;
});
