import sincos from '@numlet/math-base-special-sincos';
import { close, same, test, throws } from '@numlet/testing';
import { COLLECTIONS, list } from '@numlet/testing/collections';

test('sincos agrees with mpmath, at a large angle too', (t) => {
  for (const [x, ...expected] of [
    [1, 0.8414709848078965, 0.5403023058681398],
    [1e22, -0.8522008497671888, 0.523214785395139],
  ]) {
    for (const [k, value] of sincos(x).entries()) close(t, value, expected[k], 2 ** -53);
  }
  same(t, sincos(-0), [-0, 1]);
  for (const x of [Infinity, NaN, null]) same(t, sincos(x), [NaN, NaN]);
});

test('assign writes at a stride, in any kind of array', (t) => {
  for (const make of Object.values(COLLECTIONS)) {
    const out = make([7, 7, 7, 7]);
    t.equal(sincos.assign(0, out, -2, 3), out);
    same(t, list(out), [7, 1, 7, 0]);
  }
});

test('bad arguments are refused before anything is written', (t) => {
  const out = [7, 7];
  throws(t, () => sincos('1'), TypeError, /^sincos: x must be a number/);
  throws(t, () => sincos.assign(0, null, 1, 0), TypeError, /^sincos: out/);
  throws(t, () => sincos.assign(0, out, 1, 1), RangeError, /^sincos: out needs 3/);
  same(t, out, [7, 7]);
});
