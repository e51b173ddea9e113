import type * as O from 'ts-overloads';
import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';

interface WithToken extends O.OverloadMapper {
  result: (token: symbol, ...args: this['parameters']) => this['returnType'];
}
type Decoded<Body> = Body extends { sample: infer Value } ? Value : null;
type Decode = <Body extends object, Value = Decoded<Body>>(body: Body, options?: { ms?: number }) => { value: Value };
const body = { sample: new Date() };

test('a computed default is not taken for a constant', () => {
  typeOf(a<Decode>()(body)).is<{ value: Date }>();
  same<O.ReturnTypeFor<Decode, [typeof body]>, { value: unknown }>();
  same<ReturnType<O.Instantiate<Decode, [typeof body]>>, { value: unknown }>();
  typeOf(a<O.Invoker>()(a<Decode>(), body)).is<{ value: unknown }>();
  typeOf(a<O.Bind<Decode, [typeof body]>>()()).is<{ value: unknown }>();
  typeOf(a<O.MapOverloads<Decode, WithToken>>()(Symbol(), body)).is<{ value: unknown }>();
  same<O.LoosenedOverloads<Decode>['length'], 1>();
});

test('nor for the type parameter that it is computed from', () => {
  same<O.ReturnTypeFor<<T, R = Awaited<T>>(value: T) => R, [Promise<Date>]>, unknown>();
  same<O.ReturnTypeFor<<T, R = NonNullable<T>>(value: T) => R, [Date | null]>, Date>();
  same<O.LoosenedOverloads<<T, R = Exclude<T, undefined>>(value: T) => R>['length'], 1>();
  same<O.LoosenedOverloads<<T, R = T | undefined>(value: T) => R>['length'], 1>();
  same<O.LoosenedOverloads<<T, R = T, Keys = keyof T>(value: T) => [R, Keys]>, []>();
});

test('a guess that the compiler confirms for the arguments stays', () => {
  same<O.ReturnTypeFor<Decode, [{ other: 1 }]>, { value: null }>();
  same<ReturnType<O.Instantiate<Decode, [{ other: 1 }]>>, { value: null }>();
  typeOf(a<O.Bind<Decode, [{ other: 1 }]>>()()).is<{ value: null }>();
  same<O.ReturnTypeFor<<T, R = Awaited<T>>(value: T) => R, [Date]>, Date>();
  same<O.ReturnTypeFor<<T, R = T extends string ? true : false>(value: T) => R, [string]>, true>();
});

test('so does one for an earlier default', () => {
  same<O.ReturnTypeFor<<T, U = T, R = Awaited<U>>(value: T) => R, [Date]>, Date>();
  same<O.ReturnTypeFor<<T = string, R = T extends string ? null : 0>() => R, []>, null>();
});

test('a mapper that decides by a type parameter is not taken to change nothing', () => {
  type AsUrls<List> = { [K in keyof List]: List[K] extends string ? URL : List[K] };
  interface ByUrl extends O.OverloadMapper {
    result: (...args: Extract<AsUrls<this['parameters']>, unknown[]>) => this['returnType'];
  }
  type Add = <T, Into extends Set<T>>(item: T, into: Into) => Into;
  same<O.MapOverloads<Add, ByUrl> extends Add ? (Add extends O.MapOverloads<Add, ByUrl> ? 1 : 0) : 0, 0>();
});
