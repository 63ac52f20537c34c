import iterNegaFibonacciSeq from '@numlet/math-iter-sequences-negafibonacci';
import { testFibonacci } from '../../../../../base/iter/test/fibonacci.ts';

testFibonacci('iterNegaFibonacciSeq', iterNegaFibonacciSeq, -1n);
