import { testBinding } from '@numlet/testing/node';

const args = () => [2, 1, new Float64Array(2), 1, 0];
testBinding('@numlet/stats-strided-dvariance', 'ndarray', args, [1]);
