import iterNegaFibonacciSeq from '@numlet/math-iter-sequences-negafibonacci';
import { expectTypeOf } from 'expect-type';

expectTypeOf([...iterNegaFibonacciSeq({ iter: 3 })]).toEqualTypeOf<number[]>();

// @ts-expect-error the length is an option
iterNegaFibonacciSeq(3);
