import array2iterator from '@numlet/array-to-iterator';
import { expectTypeOf } from 'expect-type';

expectTypeOf([...array2iterator(new Float32Array(2))]).toEqualTypeOf<number[]>();
expectTypeOf([...array2iterator(['a'], (value, index) => value.length > index)]).toEqualTypeOf<boolean[]>();

declare const accessors: {
  length: number;
  get(index: number): bigint | undefined;
  set(value: bigint, index: number): void;
};
expectTypeOf([...array2iterator(accessors)]).toEqualTypeOf<bigint[]>();

array2iterator(
  [1],
  function (_value, _index, array) {
    expectTypeOf(array).toEqualTypeOf<number[]>();
    expectTypeOf(this).toEqualTypeOf<{ scale: number }>();
  },
  { scale: 2 },
);

// @ts-expect-error a Set has no length
array2iterator(new Set([1]));
