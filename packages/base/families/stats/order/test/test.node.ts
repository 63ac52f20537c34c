import { testBinding } from '@numlet/testing/node';

const matrix = () => [new Float64Array(4), 2, 1, 0];
const vector = (length) => [new Float64Array(length), 1, 0];

testBinding('@numlet/base-order', 'sort', () => [2, 2, 0, ...matrix()]);
testBinding('@numlet/base-order', 'copy', () => [2, ...vector(2), ...vector(2)]);
testBinding('@numlet/base-order', 'argsort', () => [2, 2, ...matrix(), ...vector(4)]);
testBinding('@numlet/base-order', 'quantiles', () => [2, 2, 2, 0, 0, ...matrix(), ...vector(2), ...matrix()]);
testBinding('@numlet/base-order', 'quantile', () => [2, 0.5, 0, ...vector(2)], [1]);
testBinding('@numlet/base-order', 'moving', () => [2, 2, 2, 2, 0.5, 0, ...matrix(), ...matrix()], [4]);
testBinding('@numlet/base-order', 'histogram', () => [2, 2, ...vector(2), ...vector(3), ...vector(2)]);
