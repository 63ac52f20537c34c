import iterFibonacciSeq from '@numlet/math-iter-sequences-fibonacci';
import { benchSequence } from '../../../../../base/families/iter/iter/benchmark/suite.ts';

benchSequence('iterFibonacciSeq', (iter) => iterFibonacciSeq({ iter }), [10, 79]);
