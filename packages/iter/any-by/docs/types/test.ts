import iterAnyBy from '@numlet/iter-any-by';
import { expectTypeOf } from 'expect-type';

expectTypeOf(iterAnyBy(new Set(['a']), (value, index) => value.length > index)).toEqualTypeOf<boolean>();
iterAnyBy(
  [1].values(),
  function (value) {
    expectTypeOf(value).toEqualTypeOf<number>();
    expectTypeOf(this).toEqualTypeOf<{ limit: number }>();
  },
  { limit: 1 },
);

// @ts-expect-error the values are numbers
iterAnyBy([1], (value: string) => value);
// @ts-expect-error not a source
iterAnyBy(1, Boolean);
