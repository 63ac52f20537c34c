import { testBinding } from '@numlet/testing/node';

const args = () => [2, 1, new Float32Array(2), 1, 0, new Float32Array(2), 1, 0];
testBinding('@numlet/blas-base-saxpy', 'ndarray', args, [1]);
