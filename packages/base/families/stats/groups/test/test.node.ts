import { status } from '@numlet/base-native';
import { same, test } from '@numlet/testing';
import { rawAddon, testBinding } from '@numlet/testing/node';

const NAME = '@numlet/base-groups';
const run = (data) => [data, 1, 0];
const integers = (length) => run(new Int32Array(length));
const floats = (length) => run(new Float64Array(length));
const distinctArgs = (offsets) => [2, 3, ...run(new Uint8Array(3)), 1, ...run(offsets), ...integers(2), ...integers(2)];

testBinding(NAME, 'range', () => [1, 3, ...floats(3), ...floats(2)]);
testBinding(NAME, 'slots', () => [1, 3, ...floats(3), 0, ...integers(3), 2, ...integers(2)], [5]);
testBinding(NAME, 'recode', () => [3, ...integers(3), 2, ...integers(2)]);
testBinding(NAME, 'distinct', () => distinctArgs(Int32Array.of(0, 1, 3)));
testBinding(NAME, 'accumulate', () => [0, 0, 1, 3, ...floats(3), ...integers(3), 2, ...floats(8)], [2]);

if (status().available.length > 1) {
  test('the kernels stay within their arrays whatever the keys, codes and offsets hold', (t) => {
    const { slots, recode, distinct, accumulate } = rawAddon(NAME);
    for (const key of [-1, 1, 1e300])
      t.equal(slots(1, 1, ...run(Float64Array.of(key)), 0, ...integers(1), 2, ...integers(2)), false);
    for (const least of [1, -1, NaN])
      t.equal(slots(0, 1, ...integers(1), least, ...integers(1), 2, ...integers(2)), false);
    const codes = Int32Array.of(-1, 0, 1);
    const states = new Float64Array(4);
    accumulate(0, 0, 1, 3, ...run(Float64Array.of(1, 2, 4)), ...run(codes), 1, ...run(states));
    same(t, states, [2, 0, 1, 0]);
    recode(3, ...run(codes), 1, ...run(Int32Array.of(7)));
    same(t, codes, [-1, 7, 1]);
    for (const offsets of [
      [-1, 0, 1],
      [0, 2, 1],
      [0, 1, 4],
    ])
      t.equal(distinct(...distinctArgs(Int32Array.from(offsets))), -1);
  });
}
