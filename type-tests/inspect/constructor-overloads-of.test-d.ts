import { expectTypeOf } from 'expect-type';
import type { ConstructorOverloadsOf } from 'ts-overloads';
import { test } from 'vitest';
import { same } from '../support/same.js';

declare class Span {
  constructor(from: number, to: number);
  constructor(text: string);
  length: number;
}
declare abstract class Shape {
  constructor(sides: number);
  constructor(name: string, sides?: number);
  sides: number;
}

test('lists every constructor', () => {
  same<ConstructorOverloadsOf<typeof Span>, [new (from: number, to: number) => Span, new (text: string) => Span]>();
  same<ConstructorOverloadsOf<{ new (): 1; (): 2 }>, [new () => 1]>();
  same<ConstructorOverloadsOf<new <T extends string>(value: T) => T[]>, [new (value: string) => string[]]>();
  same<ConstructorOverloadsOf<never>, never>();
  same<ConstructorOverloadsOf<any>, [new (...args: any[]) => any]>();
  // @ts-expect-error Not a constructor.
  expectTypeOf<ConstructorOverloadsOf<() => void>>();
});

test('an abstract class stays abstract', () => {
  same<
    ConstructorOverloadsOf<typeof Shape>,
    [abstract new (sides: number) => Shape, abstract new (name: string, sides?: number) => Shape]
  >();
  expectTypeOf<ConstructorOverloadsOf<typeof Shape>[0]>().not.toExtend<new (sides: number) => Shape>();
});
