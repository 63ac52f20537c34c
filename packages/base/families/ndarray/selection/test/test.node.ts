import { status } from '@numlet/base-native';
import { same, test, throws } from '@numlet/testing';
import { rawAddon, testBinding } from '@numlet/testing/node';

const NAME = '@numlet/base-selection';
const matrix = (Type = Float64Array) => [new Type(6), 3, 1, 0];
const run = (data) => [data, 1, 0];
const mask = () => run(Uint8Array.of(1, 0, 1));

/** Takes from each row of a 2 by 3 matrix, whose last element is in a buffer of its own size. */
function takeArgs(indices = new Float64Array(6), source = Float64Array.of(1, 2, 3, 4, 5, 6)) {
  const kind = +(indices instanceof Float32Array);
  return [0, kind, 2, 3, ...matrix(), source.subarray(0, 4), 3, 0, 0, indices, 3, 1, 0, 3, 1, 6, ...run(source)];
}

testBinding(NAME, 'fits', () => [1, 5, 3, ...run(new Float32Array(3))]);
testBinding(NAME, 'take', takeArgs);
testBinding(NAME, 'count', () => [3, ...mask()]);
testBinding(NAME, 'compress', () => [0, 3, 2, ...mask(), ...run(new Float64Array(2)), ...run(new Float64Array(3))]);
testBinding(NAME, 'nonzero', () => [3, 2, ...mask(), ...run(new Float32Array(2))]);

if (status().available.length > 1) {
  test('the kernels stay within their arrays whatever the indices and the mask hold', (t) => {
    const { take, compress } = rawAddon(NAME);
    const args = takeArgs(Float64Array.of(NaN, 3, -1, 1e300, -4, 1));
    take(...args);
    same(t, args[4], [1, 1, 3, 4, 4, 5]);
    for (const [at, value] of [
      [16, 4],
      [17, 2],
      [17, -1],
    ])
      throws(t, () => take(...takeArgs().with(at, value)), RangeError, /every slice/);
    const out = new Float64Array(100);
    compress(0, 100, 40, ...run(new Uint8Array(100).fill(1)), ...run(out), ...run(new Float64Array(100).fill(7)));
    same(t, out, new Float64Array(100).fill(7, 0, 40));
    throws(t, () => compress(0, 3, 2, ...mask(), ...run(out), ...run(out)), RangeError, /overlaps/);
  });
}
