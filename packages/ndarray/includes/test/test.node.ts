import { testBinding } from '@numlet/testing/node';

for (const [method, Type] of Object.entries({ float64: Float64Array, float32: Float32Array })) {
  const args = () => [2, 3, new Type(6), 3, 1, 0, new Type(2), 1, 0, new Uint8Array(2), 1, 0];
  testBinding('@numlet/ndarray-includes', method, args);
}
