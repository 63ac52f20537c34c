import { status } from '@numlet/base-native';
import { test, throws } from '@numlet/testing';
import { rawAddon, testBinding } from '@numlet/testing/node';

const NAME = '@numlet/base-distribution-loops';

const args = () => ['gamma.cdf', 0, 3, 2, 1, 0, 0, new Float64Array(3), 1, 0, new Float64Array(3), 1, 0];

testBinding(NAME, 'evaluate', args, [3, 4, 5, 6]);

if (status().available.length > 1) {
  test('distribution-loops: the addon takes only contiguous vectors', (t) => {
    throws(t, () => rawAddon(NAME).evaluate(...args().with(8, 0)), RangeError, /strides of 1/);
  });
}
