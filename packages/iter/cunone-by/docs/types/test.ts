import iterCuNoneBy from '@numlet/iter-cunone-by';
import { expectTypeOf } from 'expect-type';

expectTypeOf([...iterCuNoneBy(new Set(['a']), (value, index) => value.length > index)]).toEqualTypeOf<boolean[]>();
iterCuNoneBy(
  [1].values(),
  function (value) {
    expectTypeOf(value).toEqualTypeOf<number>();
    expectTypeOf(this).toEqualTypeOf<{ limit: number }>();
  },
  { limit: 1 },
);

// @ts-expect-error the values are numbers
iterCuNoneBy([1], (value: string) => value);
// @ts-expect-error not a source
iterCuNoneBy(1, Boolean);
