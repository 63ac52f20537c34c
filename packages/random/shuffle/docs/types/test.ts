import shuffle from '@numlet/random-shuffle';
import { expectTypeOf } from 'expect-type';

declare const arrayLike: ArrayLike<boolean>;

expectTypeOf(shuffle([1, 2])).toEqualTypeOf<number[]>();
expectTypeOf(shuffle('abc')).toEqualTypeOf<string>();
expectTypeOf(shuffle(new Int8Array(2))).toExtend<Int8Array>();
expectTypeOf(shuffle(arrayLike)).toEqualTypeOf<boolean[]>();
expectTypeOf(shuffle(arrayLike, { copy: 'none' })).toEqualTypeOf<ArrayLike<boolean>>();
expectTypeOf(shuffle.factory({ copy: 'none', seed: 1 })(arrayLike)).toEqualTypeOf<ArrayLike<boolean>>();

// @ts-expect-error copy is not a flag
shuffle([1, 2], { copy: false });
