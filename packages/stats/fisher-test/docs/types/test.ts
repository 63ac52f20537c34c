import fisherTest from '@numlet/stats-fisher-test';
import { expectTypeOf } from 'expect-type';

expectTypeOf(
  fisherTest([
    [1, 2],
    [3, 4],
  ]).ci,
).toEqualTypeOf<[number, number] | undefined>();

// @ts-expect-error a table has rows
fisherTest([1, 2, 3, 4]);
