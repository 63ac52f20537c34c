import { status } from '@numlet/base-native';
import { test, throws } from '@numlet/testing';
import { rawAddon, testBinding } from '@numlet/testing/node';

const NAME = '@numlet/base-random-fill';

for (const method of ['uniform', 'normal', 'exponential', 'gamma']) {
  testBinding(NAME, method, () => [3, 1, 2, new Uint8Array(16).fill(7), 1, 0, new Float64Array(3), 1, 0], [1, 2]);
}

const contiguous = (array) => [array, 1, 0];
testBinding(NAME, 'resample', () => [
  3,
  ...[new Uint8Array(16).fill(7), new Float64Array(3), new Float64Array(3)].flatMap(contiguous),
]);

if (status().available.length > 1) {
  test('random-fill: the addon takes only contiguous vectors', (t) => {
    const { normal, resample } = rawAddon(NAME);
    const [state, out] = [contiguous(new Uint8Array(16)), contiguous(new Float64Array(3))];
    throws(t, () => resample(3, ...state, new Float64Array(1), 0, 0, ...out), RangeError, /strides of 1/);
    throws(t, () => normal(3, 0, 1, new Uint8Array(1), 0, 0, new Float64Array(3), 1, 0), RangeError, /strides of 1/);
    throws(t, () => normal(3, 0, 1, new Uint8Array(16), 1, 0, new Float64Array(3), -1, 2), RangeError, /strides of 1/);
  });
}
