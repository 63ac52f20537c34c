import iterCuAnyBy from '@numlet/iter-cuany-by';
import { expectTypeOf } from 'expect-type';

expectTypeOf([...iterCuAnyBy(new Set(['a']), (value, index) => value.length > index)]).toEqualTypeOf<boolean[]>();
iterCuAnyBy(
  [1].values(),
  function (value) {
    expectTypeOf(value).toEqualTypeOf<number>();
    expectTypeOf(this).toEqualTypeOf<{ limit: number }>();
  },
  { limit: 1 },
);

// @ts-expect-error the values are numbers
iterCuAnyBy([1], (value: string) => value);
// @ts-expect-error not a source
iterCuAnyBy(1, Boolean);
