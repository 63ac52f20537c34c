import { testBinding } from '@numlet/testing/node';

const args = () => [2, new Float64Array(2), 1, 0, new Float64Array(2), 1, 0];
testBinding('@numlet/blas-base-ddot', 'ndarray', args);
