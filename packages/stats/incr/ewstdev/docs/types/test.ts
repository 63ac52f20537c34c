import increwstdev from '@numlet/stats-incr-ewstdev';
import { expectTypeOf } from 'expect-type';

const acc = increwstdev(0.5);

expectTypeOf(acc(1)).toEqualTypeOf<number>();
expectTypeOf(acc()).toEqualTypeOf<number | null>();
expectTypeOf(increwstdev.fromJSON(acc.toJSON())).toEqualTypeOf(acc);

// @ts-expect-error the order of the values matters
acc.merge(acc);
// @ts-expect-error alpha is needed
increwstdev();
