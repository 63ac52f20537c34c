import { testBinding } from '@numlet/testing/node';

for (const [method, Type] of Object.entries({ float64: Float64Array, float32: Float32Array })) {
  testBinding('@numlet/math-special-sqrt', method, () => [2, 3, new Type(6), 3, 1, 0, new Type(6), 3, 1, 0]);
}
