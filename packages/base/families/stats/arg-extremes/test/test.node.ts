import { testBinding } from '@numlet/testing/node';

const NAME = '@numlet/base-arg-extremes';
const matrix = (Type = Float64Array) => [new Type(6), 3, 1, 0];
const run = (data) => [data, 1, 0];

testBinding(NAME, 'argmax', () => [1, 0, 0, 2, 3, ...matrix(Float32Array), ...run(new Float64Array(4))], [2]);
