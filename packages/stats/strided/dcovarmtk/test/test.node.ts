import { testBinding } from '@numlet/testing/node';

const args = () => [2, 1, 0, new Float64Array(2), 1, 0, 0, new Float64Array(2), 1, 0];
testBinding('@numlet/stats-strided-dcovarmtk', 'ndarray', args, [1, 2, 6]);
