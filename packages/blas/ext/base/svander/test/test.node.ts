import { testBinding } from '@numlet/testing/node';

const args = () => [1, 2, 3, new Float32Array(2), 1, 0, new Float32Array(6), 3, 1, 0];
testBinding('@numlet/blas-ext-base-svander', 'ndarray', args, [0]);
