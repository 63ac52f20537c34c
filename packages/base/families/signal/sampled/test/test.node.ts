import { status } from '@numlet/base-native';
import { allocateFloats } from '@numlet/base-sampled';
import { test, testBackends, throws } from '@numlet/testing';
import { rawAddon, testBinding } from '@numlet/testing/node';

const NAME = '@numlet/base-sampled';
const floats = (n) => new Float64Array(n);
const whole = (data) => [data, 1, 0];
const vector = (data) => [data.length, ...whole(data)];

// biome-ignore format: the operands, side by side
const cascade = (x = floats(6), y = floats(6)) => [2, ...whole(floats(10)), 2, ...whole(floats(16)), 3, x, 3, 1, 0, y, 3, 1, 0, 0];
const polyphase = (x = floats(4), out = floats(2)) => [...vector(floats(5)), ...vector(x), ...vector(out), 2, 3, 4];
// biome-ignore format: the operands, side by side
const evaluate = (at = floats(2), out = floats(2)) => [...vector(Float64Array.of(0, 1, 2)), ...whole(floats(3)), ...vector(floats(3)), ...vector(at), ...whole(out), 1, 0, 0];

testBinding(NAME, 'cascade', () => cascade());
testBinding(NAME, 'polyphase', () => polyphase());
testBinding(NAME, 'evaluate', () => evaluate(), [19, 20]);
testBinding(NAME, 'copyKnots', () => [2, ...[0, 1, 2, 3].flatMap(() => [floats(2), 1, 0])]);
testBinding(NAME, 'turns', () => [...vector(floats(3)), 1, new Int32Array(2), 1, 0, new Int32Array(2), 1, 0]);
testBinding(NAME, 'claim', () => vector(new Uint8Array(2)));

testBackends('a large array is claimed, and still holds zeros', (t) => {
  const large = allocateFloats('test', 2 ** 19);
  t.deepEqual([large.length, large[0], large.at(-1)], [2 ** 19, 0, 0]);
});

if (status().available.length > 1) {
  test('the copy of the knots sees a repeat, even where two parts meet', (t) => {
    const n = 2 ** 16;
    const x = floats(n).map((_, i) => i);
    const [toX, toY] = [floats(n), floats(n)];
    const copy = (from) => rawAddon(NAME).copyKnots(n, from, 1, 0, x, 1, 0, toX, 1, 0, toY, 1, 0);
    t.ok(copy(x) && x.every((value, i) => toX[i] === value && toY[i] === value));
    for (const i of [1, n / 2 - 1, n / 2, n - 1]) t.notOk(copy(x.with(i, i - 1)) || copy(x.with(i, NaN)));
  });

  test('the addon declines an output that overlaps an input, and refuses what would lead it outside one', (t) => {
    const addon = rawAddon(NAME);
    const shared = floats(8);
    t.equal(addon.cascade(...cascade(shared, shared.subarray(1))), false);
    t.equal(addon.cascade(...cascade(shared, shared)), true);
    t.equal(addon.polyphase(...polyphase(shared.subarray(0, 4), shared.subarray(3, 5))), false);
    t.equal(addon.evaluate(...evaluate(shared.subarray(0, 2), shared)), false);
    for (const start of [2, 5]) throws(t, () => addon.polyphase(...polyphase().with(14, start)), RangeError);
    throws(t, () => addon.polyphase(...polyphase().with(2, 0)), RangeError, /not contiguous/);
    throws(t, () => addon.evaluate(...evaluate().with(7, 2)), RangeError, /number of knots/);
  });
}
