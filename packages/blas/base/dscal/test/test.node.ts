import { testBinding } from '@numlet/testing/node';

testBinding('@numlet/blas-base-dscal', 'ndarray', () => [2, 3, new Float64Array(2), 1, 0], [1]);
