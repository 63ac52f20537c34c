import increwvariance from '@numlet/stats-incr-ewvariance';
import { expectTypeOf } from 'expect-type';

const acc = increwvariance(0.5);

expectTypeOf(acc(1)).toEqualTypeOf<number>();
expectTypeOf(acc()).toEqualTypeOf<number | null>();
expectTypeOf(increwvariance.fromJSON(acc.toJSON())).toEqualTypeOf(acc);

// @ts-expect-error the order of the values matters
acc.merge(acc);
// @ts-expect-error alpha is needed
increwvariance();
