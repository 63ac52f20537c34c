import { status } from '@numlet/base-native';
import { test, throws } from '@numlet/testing';
import { rawAddon, testBinding } from '@numlet/testing/node';

/** Tests the addon of a family whose states have `size` numbers. */
export function testKernels(name, size) {
  for (const [method, Type] of Object.entries({ float64: Float64Array, float32: Float32Array })) {
    const args = (target, out, stride = 1) => [target, 0, 1, 2, 3, new Type(6), 3, 1, 0, out, stride, 0];
    for (const [target, out] of [new Float64Array(2), new Float32Array(2), new Float64Array(2 * size)].entries()) {
      testBinding(name, method, () => args(target, out.slice()), [2]);
    }
    if (status().available.length === 1) continue;
    test(`${name}: ${method} refuses an output whose stride it cannot use`, (t) => {
      const kernel = rawAddon(name)[method];
      throws(t, () => kernel(...args(0, new Float64Array(2), 0)), RangeError);
      throws(t, () => kernel(...args(2, new Float64Array(4 * size), 2)), RangeError);
    });
    test(`${name}: ${method} gives empty rows the result of no data`, (t) => {
      const out = new Float64Array([7, 7]);
      rawAddon(name)[method](...args(0, out).with(4, 0));
      t.deepEqual([...out], name.endsWith('sum') ? [0, 0] : [NaN, NaN]);
    });
  }
}
