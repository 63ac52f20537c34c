import iterCuEveryBy from '@numlet/iter-cuevery-by';
import { expectTypeOf } from 'expect-type';

expectTypeOf([...iterCuEveryBy(new Set(['a']), (value, index) => value.length > index)]).toEqualTypeOf<boolean[]>();
iterCuEveryBy(
  [1].values(),
  function (value) {
    expectTypeOf(value).toEqualTypeOf<number>();
    expectTypeOf(this).toEqualTypeOf<{ limit: number }>();
  },
  { limit: 1 },
);

// @ts-expect-error the values are numbers
iterCuEveryBy([1], (value: string) => value);
// @ts-expect-error not a source
iterCuEveryBy(1, Boolean);
