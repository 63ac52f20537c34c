import sample from '@numlet/random-sample';
import { expectTypeOf } from 'expect-type';

expectTypeOf(sample([true, false])).toEqualTypeOf<boolean[]>();
expectTypeOf(sample('abc', { size: 2, seed: 1 })).toEqualTypeOf<string[]>();
expectTypeOf(sample(new Float32Array(2), { probs: [0.5, 0.5] })).toEqualTypeOf<number[]>();
expectTypeOf(sample.factory({ seed: 1 })([1, 2])).toEqualTypeOf<number[]>();
expectTypeOf(sample.factory([1, 2], { size: 1 })()).toEqualTypeOf<number[]>();
expectTypeOf(sample.factory([1, 2], { mutate: true, replace: false })()).toEqualTypeOf<number[] | null>();

// @ts-expect-error a size goes in the options
sample([1, 2], 1);
