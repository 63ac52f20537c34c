import { testBinding } from '@numlet/testing/node';

testBinding('@numlet/blas-ext-base-znancount', 'ndarray', () => [3, new Float64Array(6), 1, 0]);
