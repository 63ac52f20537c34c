import { testBinding } from '@numlet/testing/node';

const dense = (length) => [new Float64Array(length), 1, 0];

testBinding('@numlet/base-covariance', 'centre', () => [2, 3, new Float64Array(6), 3, 1, 0, ...dense(6), ...dense(9)]);
