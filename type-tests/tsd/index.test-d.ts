// tsd sees the built package, as a user does.
import { expectError, expectType } from 'tsd';
import type {
  Asyncify,
  Bind,
  OverloadsOf,
  ReturnTypeFor,
  StrictTags,
  TaggedFunction,
  UnreachableOverloads,
} from '../../dist/index.js';

interface Find {
  (by: 'id', id: number): Date;
  (this: RegExp, by: string): Date[];
}
declare function value<T>(): T;

expectType<2>(value<OverloadsOf<Find>['length']>());
expectType<(by: 'id', id: number) => Date>(value<OverloadsOf<Find>[0]>());
expectType<RegExp>(value<ThisParameterType<OverloadsOf<Find>[1]>>());
expectType<Date[]>(value<ReturnTypeFor<Find, ['name']>>());
expectType<Date>(value<Bind<Find, ['id']>>()(1));
expectType<Promise<Date>>(value<Asyncify<Find>>()('id', 1));
expectType<[]>(value<UnreachableOverloads<Find>>());
expectError(value<StrictTags<Find>>()('id', 'one'));
expectError(value<TaggedFunction<{ id: [id: number] }>>()('id'));
