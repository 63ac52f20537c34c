import iterCuSomeBy from '@numlet/iter-cusome-by';
import { expectTypeOf } from 'expect-type';

expectTypeOf([...iterCuSomeBy(new Set(['a']), 2, (value, index) => value.length > index)]).toEqualTypeOf<boolean[]>();
iterCuSomeBy(
  [1].values(),
  2,
  function (value) {
    expectTypeOf(value).toEqualTypeOf<number>();
    expectTypeOf(this).toEqualTypeOf<{ limit: number }>();
  },
  { limit: 1 },
);

// @ts-expect-error the values are numbers
iterCuSomeBy([1], 2, (value: string) => value);
// @ts-expect-error not a source
iterCuSomeBy(1, 2, Boolean);
