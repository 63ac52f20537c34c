import iterNegaFibonacciSeq from '@numlet/math-iter-sequences-negafibonacci';
import { benchSequence } from '../../../../../base/families/iter/iter/benchmark/suite.ts';

benchSequence('iterNegaFibonacciSeq', (iter) => iterNegaFibonacciSeq({ iter }), [10, 79]);
