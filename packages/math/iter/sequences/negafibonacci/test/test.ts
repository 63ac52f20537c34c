import iterNegaFibonacciSeq from '@numlet/math-iter-sequences-negafibonacci';
import { testFibonacci } from '../../../../../base/families/iter/iter/test/fibonacci.ts';

testFibonacci('iterNegaFibonacciSeq', iterNegaFibonacciSeq, -1n);
