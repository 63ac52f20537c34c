import { testBinding } from '@numlet/testing/node';

testBinding('@numlet/blas-ext-base-dnancount', 'ndarray', () => [3, new Float64Array(3), 1, 0]);
