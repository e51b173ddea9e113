import type {
  AsList,
  AtFirst,
  Fill,
  FixedLength,
  HasHead,
  HasHeads,
  Head,
  List,
  OneName,
  Tail,
} from '../basic/list.js';
import type { OrElse } from '../basic/logic.js';
import type { Next } from '../basic/next.generated.js';

/**
 * One list that has at each position what any of `Lists` has there. A parameter is optional unless all require it, and
 * has its name from the longest list.
 *
 *     [[path: string, done: Done], [path: string, as: 'text', done: Done]]
 *     gives   [path: string, as: Done | 'text', done?: Done]
 */
export type MergedList<Lists extends List> = AsList<ByPosition<Lists, Longest<Lists>>>;

type Longest<Lists extends List, Index extends number = 0, Best = []> = Index extends Lists['length']
  ? Best
  : Longest<Lists, Next[Index], `${FixedLength<Best>}` extends keyof OrElse<Lists[Index], []> ? Lists[Index] : Best>;

type ByPosition<Lists extends List, Names, Done extends List = []> =
  true extends HasHeads<Lists[number]>
    ? ByPosition<
        { [K in keyof Lists]: AfterPosition<Lists[K]> },
        AfterPosition<Names>,
        [
          ...Done,
          ...AsList<Element<true extends HasHeads<Names> ? OneName<Heads<Names>> : FirstHead<Lists>, Lists[number]>>,
        ]
      >
    : [Lists[number]] extends [readonly []]
      ? Done
      : [...Done, ...rest: AsList<Lists[number]>[number][]];

type AfterPosition<L> = L extends readonly [] ? L : Tail<L>;

type FirstHead<Lists extends List, Index extends number = 0> =
  true extends HasHeads<Lists[Index]> ? OneName<Heads<Lists[Index]>> : FirstHead<Lists, Next[Index]>;

type Heads<Lists> = Lists extends unknown
  ? HasHead<Lists> extends true
    ? Required<Fill<Head<Lists>, 0>>
    : never
  : never;

type Element<Named, Lists> = [Lists] extends [readonly [unknown, ...unknown[]]]
  ? Fill<Named, AtFirst<Lists>>
  : Partial<Fill<Named, AtFirst<Lists>>>;
