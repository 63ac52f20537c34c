import { testBinding } from '@numlet/testing/node';

const args = () => [1, 2, 3, new Float64Array(2), 1, 0, new Float64Array(6), 3, 1, 0];
testBinding('@numlet/blas-ext-base-dvander', 'ndarray', args, [0]);
