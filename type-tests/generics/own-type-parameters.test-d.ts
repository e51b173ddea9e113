import type {
  Asyncify,
  Bind,
  Curry,
  DeclaredOverloadsOf,
  MapOverloads,
  OverloadMapper,
  SetReturnType,
  StrictMethods,
} from 'ts-overloads';
import type { Row } from '../support/running-example.js';
import { test } from 'vitest';
import { a, typeOf } from '../support/same.js';

interface Reply<T> {
  data: T;
}
interface OrNull extends OverloadMapper {
  result: (...args: this['parameters']) => this['returnType'] | null;
}
interface Api {
  load<Data = any, Result = Reply<Data>>(url: string): Promise<Result>;
  read<Options extends { raw?: boolean } = { raw: false }>(
    options?: Options,
  ): Options extends { raw: false } ? string : Date;
  query<Data, Failure = unknown>(key: string): [Data, Failure];
  oneOf<const Choices extends readonly string[]>(choices: Choices): { choices: Choices };
  tag<const Value>(label: string, value: Value): { value: Value };
}
interface Model<Stored> {
  find<Found = Stored>(id: number): Found;
  find<Found = Stored>(ids: number[]): Found[];
}
declare const api: Api;

test('a default that cannot be guessed', () => {
  typeOf(api.load<Row>('/')).is<Promise<Reply<Row>>>();
  typeOf(a<Asyncify<Api['load']>>()<Row>('/')).is<Promise<Reply<Row>>>();

  const text = api.read();
  const laterText = a<Asyncify<Api['read']>>()();
  typeOf(text).is<string>();
  typeOf(laterText).is<Promise<string>>();
});

test('a default of one overload among others', () => {
  const rows = a<Model<Row>>().find([1]);
  const maybeRows = a<MapOverloads<Model<Row>['find'], OrNull>>()([1]);
  typeOf(rows).is<Row[]>();
  typeOf(maybeRows).is<Row[] | null>();
});

test('a default of unknown lets its type argument be left out', () => {
  typeOf(api.query<Row>('k')).is<[Row, unknown]>();
  typeOf(a<Asyncify<Api['query']>>()<Row>('k')).is<Promise<[Row, unknown]>>();
  typeOf(a<SetReturnType<Api['query'], void>>()<Row>('k')).is<void>();
  typeOf(a<StrictMethods<Api>>().query<Row>('k')).is<[Row, unknown]>();
});

test('const, in a rewrite', () => {
  const real = api.oneOf(['a', 'b']);
  const later = a<Asyncify<Api['oneOf']>>()(['a', 'b']);
  const strict = a<StrictMethods<Api>>().oneOf(['a', 'b']);
  const declared = a<DeclaredOverloadsOf<Api['oneOf']>[0]>()(['a', 'b']);
  typeOf(real).is<{ choices: readonly ['a', 'b'] }>();
  typeOf(later).is<Promise<typeof real>>();
  typeOf(strict).is<typeof real>();
  typeOf(declared).is<typeof real>();
});

test('const, with other parameters', () => {
  const real = api.tag('x', [1]);
  const bound = a<Bind<Api['tag'], [string]>>()([1]);
  const curried = a<Curry<Api['tag']>>()('x')([1]);
  typeOf(real).is<{ value: readonly [1] }>();
  typeOf(bound).is<typeof real>();
  typeOf(curried).is<typeof real>();
});
