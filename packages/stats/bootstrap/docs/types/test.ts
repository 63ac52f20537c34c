import bootstrap from '@numlet/stats-bootstrap';
import mean from '@numlet/stats-mean';
import median from '@numlet/stats-median';
import pcorr from '@numlet/stats-pcorr';
import { expectTypeOf } from 'expect-type';

expectTypeOf(bootstrap([[1, 2]], mean).ci).toEqualTypeOf<[number, number]>();
expectTypeOf(bootstrap([1, 2], median).stderr).toEqualTypeOf<number>();
expectTypeOf(
  bootstrap(
    [
      [1, 2],
      [3, 4],
    ],
    (x, y) => pcorr(x, y),
    { paired: true },
  ).estimate,
).toEqualTypeOf<number>();

// @ts-expect-error a statistic is a number
bootstrap([[1, 2]], String);
