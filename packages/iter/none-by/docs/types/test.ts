import iterNoneBy from '@numlet/iter-none-by';
import { expectTypeOf } from 'expect-type';

expectTypeOf(iterNoneBy(new Set(['a']), (value, index) => value.length > index)).toEqualTypeOf<boolean>();
iterNoneBy(
  [1].values(),
  function (value) {
    expectTypeOf(value).toEqualTypeOf<number>();
    expectTypeOf(this).toEqualTypeOf<{ limit: number }>();
  },
  { limit: 1 },
);

// @ts-expect-error the values are numbers
iterNoneBy([1], (value: string) => value);
// @ts-expect-error not a source
iterNoneBy(1, Boolean);
