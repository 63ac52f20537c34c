import iterEveryBy from '@numlet/iter-every-by';
import { expectTypeOf } from 'expect-type';

expectTypeOf(iterEveryBy(new Set(['a']), (value, index) => value.length > index)).toEqualTypeOf<boolean>();
iterEveryBy(
  [1].values(),
  function (value) {
    expectTypeOf(value).toEqualTypeOf<number>();
    expectTypeOf(this).toEqualTypeOf<{ limit: number }>();
  },
  { limit: 1 },
);

// @ts-expect-error the values are numbers
iterEveryBy([1], (value: string) => value);
// @ts-expect-error not a source
iterEveryBy(1, Boolean);
