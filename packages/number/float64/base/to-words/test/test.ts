import toWords from '@numlet/number-float64-base-to-words';
import { fc, property, SPECIALS, same, test, throws } from '@numlet/testing';
import { decode } from './decode.ts';

test('toWords gives the unsigned words that encode a number', (t) => {
  const encodes = (x) => toWords(x).every((word) => word === word >>> 0) && Object.is(decode(...toWords(x)), x);
  property(t, fc.property(fc.double(), encodes), 1000);
  for (const x of [...SPECIALS, -Math.PI, 2 ** -1022]) t.ok(encodes(x), `${x}`);
  t.deepEqual([1, 2].map(toWords), [toWords(1), toWords(2)], 'as a callback');
});

test('toWords writes into an array, at any stride and offset', (t) => {
  const [high, low] = toWords(-Math.PI);
  const out = new Uint32Array(3);
  t.equal(toWords(out, -Math.PI), out);
  same(t, out, [high, low, 0]);
  same(t, toWords.assign(-Math.PI, [7, 7, 7, 7], 2, 1), [7, high, 7, low]);
  same(t, toWords.assign(-Math.PI, [7, 7], -1, 1), [low, high]);
  same(t, toWords.assign(-Math.PI, [7, 7], 0, 1), [7, low]);
});

test('toWords refuses bad arguments, and writes nothing', (t) => {
  const out = [7, 7];
  for (const x of ['1', undefined, null, 1n, out])
    throws(t, () => toWords(x), TypeError, /^toWords: x must be a number/);
  throws(t, () => toWords(out, '1'), TypeError, /x must be a number/);
  for (const bad of [null, 'ab', {}])
    throws(t, () => toWords.assign(1, bad, 1, 0), TypeError, /out must be an array-like/);
  throws(t, () => toWords.assign(1, out, 0.5, 0), TypeError, /stride must be an integer/);
  throws(t, () => toWords.assign(1, out, 1), TypeError, /offset must be an integer/);
  throws(t, () => toWords.assign(1, out, -1, 0), RangeError, 'toWords: offset must be at least 1, but is 0');
  throws(t, () => toWords.assign(1, out, 1, -1), RangeError, 'toWords: offset must be at least 0, but is -1');
  throws(t, () => toWords.assign(1, out, 1, 1), RangeError, 'toWords: out.length must be at least 3, but is 2');
  throws(t, () => toWords.assign(1, out, -1, 2), RangeError, 'toWords: out.length must be at least 3, but is 2');
  same(t, out, [7, 7]);
});
