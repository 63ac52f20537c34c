import fft from '@numlet/fft-fft';
import frequencies from '@numlet/fft-frequencies';
import { same, test, throws } from '@numlet/testing';

test('frequencies are in the order of the terms, for even and odd lengths', (t) => {
  same(t, frequencies(1).data, [0]);
  same(t, frequencies(4).data, [0, 0.25, -0.5, -0.25]);
  same(t, frequencies(5, { rate: 10 }).data, [0, 2, 4, -4, -2]);
  same(t, frequencies(4, { real: true }).data, [0, 0.25, 0.5]);
  same(t, frequencies(5, { rate: 10, real: true }).data, [0, 2, 4]);
});

test('a whole frequency is exact, and a huge one is finite', (t) => {
  t.ok(frequencies(49, { rate: 49, real: true }).data.every((value, k) => value === k));
  same(t, frequencies(4, { rate: 2 ** 1023 }).data, [0, 2 ** 1021, -(2 ** 1022), -(2 ** 1021)]);
});

test('a complex tone peaks at its frequency', (t) => {
  const angles = Array.from({ length: 20 }, (_, i) => (2 * Math.PI * -15 * i) / 100);
  const spectrum = [...fft(angles.map((angle) => ({ re: Math.cos(angle), im: Math.sin(angle) })))];
  t.equal(frequencies(20, { rate: 100 }).get(spectrum.findIndex(({ re }) => re > 19)), -15);
});

test('frequencies names what is wrong', (t) => {
  for (const n of [null, 2.5, [1, 2]]) throws(t, () => frequencies(n), TypeError, /^frequencies: n must be an integer/);
  for (const n of [0, 2 ** 29]) throws(t, () => frequencies(n), RangeError, /n must be from 1/);
  for (const rate of [0, -1, NaN, Infinity]) throws(t, () => frequencies(4, { rate }), RangeError, /options.rate/);
  throws(t, () => frequencies(4, { rate: null }), TypeError, /options.rate/);
  throws(t, () => frequencies(4, { real: 1 }), TypeError, /options.real/);
  throws(t, () => frequencies(4, 0.1), TypeError, /options must be an object/);
  for (const key of ['d', 'fs', 'sampleRate']) throws(t, () => frequencies(4, { [key]: 2 }), TypeError, /use rate/);
});
