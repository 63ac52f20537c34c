import { testBinding } from '@numlet/testing/node';

const dense = (length) => [new Float64Array(length), 1, 0];
const args = () => [2, 3, 1, new Float64Array(6), 3, 1, 0, ...dense(9)];

testBinding('@numlet/base-covariance', 'sums', args);
testBinding('@numlet/base-covariance', 'products', () => [...args(), ...dense(9)]);
