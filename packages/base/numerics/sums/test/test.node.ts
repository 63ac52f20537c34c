import { testBinding } from '@numlet/testing/node';

const vector = () => [new Float32Array(2), 1, 0];
testBinding('@numlet/base-sums', 'sum', () => [2, ...vector()]);
testBinding('@numlet/base-sums', 'products', () => [2, 0, ...vector(), 0, ...vector(), 1], [1, 5, 9]);
