import type * as O from 'ts-overloads';
import { test } from 'vitest';
import { a, same, typeOf } from '../support/same.js';

// test/overload-limit.test.ts has the exact edge, on each compiler.

interface Four<Prefix extends string> {
  (tag: `${Prefix}0`): void;
  (tag: `${Prefix}1`): void;
  (tag: `${Prefix}2`): void;
  (tag: `${Prefix}3`): void;
  new (tag: `${Prefix}0`): Date;
  new (tag: `${Prefix}1`): Date;
  new (tag: `${Prefix}2`): Date;
  new (tag: `${Prefix}3`): Date;
}
type Sixteen<P extends string> = Four<`${P}0`> & Four<`${P}1`> & Four<`${P}2`> & Four<`${P}3`>;
type SixtyFour<P extends string> = Sixteen<`${P}0`> & Sixteen<`${P}1`> & Sixteen<`${P}2`> & Sixteen<`${P}3`>;
type Many = SixtyFour<'a'> & SixtyFour<'b'> & SixtyFour<'c'> & SixtyFour<'d'> & Four<'e'>;
type Error = O.TooManyOverloads;

interface OrNull extends O.OverloadMapper {
  result: (...args: this['parameters']) => this['returnType'] | null;
}

test('nothing is listed', () => {
  same<O.OverloadsOf<Many>, Error>();
  same<O.OverloadParameters<Many>, Error>();
  same<O.OverloadReturnType<Many>, Error>();
  same<O.ImplementationOf<Many>, Error>();
  same<O.ConstructorOverloadsOf<Many>, Error>();
  same<O.ConstructorOverloadParameters<Many>, Error>();
});

test('no call is resolved', () => {
  same<O.ReturnTypeFor<Many, ['e0']>, Error>();
  same<O.OverloadFor<Many, ['e0']>, Error>();
  same<O.IsCallableWith<Many, ['e0']>, Error>();
  same<O.PossibleReturnTypes<Many, ['e0']>, Error>();
});

test('nothing is bound', () => {
  same<O.Bind<Many, ['e0']>, Error>();
  same<O.BindRight<Many, ['e0']>, Error>();
  same<O.BindMethods<{ run: Many }, ['e0']>['run'], Error>();
  same<O.Curry<Many>, Error>();
});

test('nothing is rewritten', () => {
  same<O.Asyncify<Many>, Error>();
  same<O.Promisify<Many>, Error>();
  same<O.SetReturnType<Many, 1>, Error>();
  same<O.SetParameterType<Many, [1]>, Error>();
  same<O.MapOverloads<Many, OrNull>, Error>();
  same<O.MergeOverloads<Many>, Error>();
  same<O.FakeOf<Many>, Error>();
  same<O.PickOverloads<Many, () => void>, Error>();
  same<O.OmitOverloads<Many, () => void>, Error>();
  same<O.OmitProperties<Many>, Error>();
  same<O.Pipe<[Many, () => 1]>, Error>();
  same<O.ConstructorOf<Many>, Error>();
  same<O.FactoryOf<Many>, Error>();
  typeOf(a<O.Wrapper<OrNull>>()(a<Many>())).is<Error>();
});

test('no tag is looked up', () => {
  same<O.TagsOf<Many>, Error>();
  same<O.ParametersByTag<Many, 'e0'>, Error>();
  same<O.ReturnTypeByTag<Many, 'e0'>, Error>();
  same<O.OptionMapOf<Many>, Error>();
  same<O.StrictTags<Many>, Error>();
  same<O.EventMapOf<{ on: Many }>, Error>();
  same<O.EventMapOf<{ addEventListener: Many; onopen: (() => void) | null }>, Error>();
  same<O.EventNameOf<{ on: Many }>, Error>();
  same<O.EventArgsOf<{ on: Many }, 'e0'>, Error>();
});

test('the error goes through an option map', () => {
  same<O.OptionArgs<O.OptionMapOf<Many>, 'e0'>, Error>();
  same<O.TaggedArgs<O.OptionMapOf<Many>>, Error>();
});

test('nothing is checked', () => {
  same<O.AmbiguousOverloads<Many>, Error>();
  same<O.UnreachableOverloads<Many>, Error>();
});

test('the types of the main entry give it too [generics]', () => {
  same<O.DeclaredOverloadsOf<Many>, Error>();
  same<O.LoosenedOverloads<Many>, Error>();
  same<O.Instantiate<Many, []>, Error>();
  typeOf(a<O.Invoker>()(a<Many>(), 'e0')).is<Error>();
  typeOf(a<O.PartialApplier>()(a<Many>(), 'e0')).is<Error>();
});

test('a list of functions past the limit gives it too', () => {
  type Twice<L extends unknown[]> = [...L, ...L];
  type List = Twice<Twice<Twice<Twice<Twice<Twice<Twice<Twice<[() => void]>>>>>>>>;
  same<O.Overloaded<[...List, () => 1]>, Error>();
});
