import { testBinding } from '@numlet/testing/node';

for (const [method, Type] of Object.entries({ float64: Float64Array, float32: Float32Array })) {
  const matrix = () => [new Type(4), 2, 1, 0];
  testBinding('@numlet/base-gemm', method, () => [2, 2, 2, 1, ...matrix(), ...matrix(), 0, ...matrix()], [3, 12]);
}

const vector = () => [new Float64Array(2), 1, 0];
testBinding('@numlet/base-gemm', 'mixed', () => [2, 2, new Float32Array(4), 2, 1, 0, ...vector(), ...vector()]);
