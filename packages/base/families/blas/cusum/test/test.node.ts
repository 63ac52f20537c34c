import { testBinding } from '@numlet/testing/node';

for (const [method, Type] of Object.entries({ float64: Float64Array, float32: Float32Array })) {
  const matrix = () => [new Type(6), 3, 1, 0];
  testBinding('@numlet/base-cusum', method, () => [2, 3, ...matrix(), ...matrix(), new Float64Array(6), 1, 0]);
}
