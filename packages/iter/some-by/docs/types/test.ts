import iterSomeBy from '@numlet/iter-some-by';
import { expectTypeOf } from 'expect-type';

expectTypeOf(iterSomeBy(new Set(['a']), 2, (value, index) => value.length > index)).toEqualTypeOf<boolean>();
iterSomeBy(
  [1].values(),
  2,
  function (value) {
    expectTypeOf(value).toEqualTypeOf<number>();
    expectTypeOf(this).toEqualTypeOf<{ limit: number }>();
  },
  { limit: 1 },
);

// @ts-expect-error the values are numbers
iterSomeBy([1], 2, (value: string) => value);
// @ts-expect-error not a source
iterSomeBy(1, 2, Boolean);
