import { status } from '@numlet/base-native';
import { same, test } from '@numlet/testing';
import { rawAddon, testBinding } from '@numlet/testing/node';

export function testBinaryBinding(name) {
  for (const [method, Type] of Object.entries({ float64: Float64Array, float32: Float32Array })) {
    testBinding(name, method, () => [2, 3, ...[0, 1, 2].flatMap(() => [new Type(6), 3, 1, 0])]);
  }
  if (status().available.length === 1) return;
  test(`${name}: the addon declines operands on which the order of writes would show`, (t) => {
    const { float64 } = rawAddon(name);
    const [z, other] = [Float64Array.of(2, 3, 5, 7), Float64Array.of(9, 8, 7)];
    t.equal(float64(1, 3, z, 0, 1, 0, other, 0, 1, 0, z, 0, 1, 1), false);
    t.equal(float64(1, 3, other, 0, 1, 0, z, 0, 0, 0, z, 0, 1, 0), false);
    t.equal(float64(1, 3, other, 0, 1, 0, other, 0, 1, 0, z, 0, 0, 0), false);
    same(t, z, [2, 3, 5, 7]);
    t.equal(float64(1, 3, z, 0, 1, 0, z, 0, 1, 0, z, 0, 1, 0), true);
  });
}
