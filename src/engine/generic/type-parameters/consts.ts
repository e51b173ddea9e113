import type { AsList, Repeat, Replace } from '../../../basic/list.js';
import type { Fits, None } from '../../../basic/logic.js';
import type { Generic } from '../combine/generic.js';
import type { NotConst } from './constraint-test.js';
import type { MeetsExpectations } from './measure.js';

/** For each type parameter, whether it is declared `const`. Most signatures have none, and one test tells. */
export type ConstsOf<G extends Generic> = AsList<
  IsNoneConst<G, Repeat<NotConst, G['count']>> extends true
    ? Repeat<false, G['count']>
    : EachConst<G, Repeat<None, G['count']>>
>;

type EachConst<G extends Generic, Blank> = {
  [K in keyof Blank]: Fits<IsNoneConst<G, Replace<Blank, K, NotConst>>, false>;
};

type IsNoneConst<G extends Generic, Expectations> = MeetsExpectations<G['lone'], G['kind'], G['count'], Expectations>;
