import toWords from '@numlet/number-float64-base-to-words';
import { expectTypeOf } from 'expect-type';

const out = new Uint32Array(2);

expectTypeOf(toWords(1)).toEqualTypeOf<[high: number, low: number]>();
expectTypeOf(toWords(out, 1)).toEqualTypeOf(out);
expectTypeOf(toWords.assign(1, out, 1, 0)).toEqualTypeOf(out);

// @ts-expect-error not a number
toWords('1');
