import { testBinding } from '@numlet/testing/node';

for (const name of ['exp', 'ln']) {
  for (const [dtype, Type] of Object.entries({ float64: Float64Array, float32: Float32Array })) {
    testBinding('@numlet/base-transcendental', `${name}_${dtype}`, () => [
      2,
      3,
      new Type(6),
      3,
      1,
      0,
      new Type(6),
      3,
      1,
      0,
    ]);
  }
}
