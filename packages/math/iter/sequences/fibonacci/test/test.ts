import iterFibonacciSeq from '@numlet/math-iter-sequences-fibonacci';
import { testFibonacci } from '../../../../../base/families/iter/iter/test/fibonacci.ts';

testFibonacci('iterFibonacciSeq', iterFibonacciSeq, 1n);
