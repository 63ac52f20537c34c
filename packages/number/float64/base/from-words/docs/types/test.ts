import fromWords from '@numlet/number-float64-base-from-words';
import { expectTypeOf } from 'expect-type';

expectTypeOf(fromWords(1, 2)).toEqualTypeOf<number>();

// @ts-expect-error both words are needed
fromWords(1);
