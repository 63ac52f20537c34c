import fibonacciIndex from '@numlet/math-base-special-fibonacci-index';
import { expectTypeOf } from 'expect-type';

expectTypeOf(fibonacciIndex(5)).toEqualTypeOf<number>();

// @ts-expect-error not a number
fibonacciIndex(5n);
