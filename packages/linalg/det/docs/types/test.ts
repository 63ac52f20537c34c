import det from '@numlet/linalg-det';
import { expectTypeOf } from 'expect-type';

expectTypeOf(det([[1]])).toEqualTypeOf<number>();
expectTypeOf(det.log([[1]])).toEqualTypeOf<{ sign: number; log: number }>();

// @ts-expect-error a number is no matrix
det(2);
