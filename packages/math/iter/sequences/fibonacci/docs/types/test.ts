import iterFibonacciSeq from '@numlet/math-iter-sequences-fibonacci';
import { expectTypeOf } from 'expect-type';

expectTypeOf([...iterFibonacciSeq({ iter: 3 })]).toEqualTypeOf<number[]>();

// @ts-expect-error the length is an option
iterFibonacciSeq(3);
