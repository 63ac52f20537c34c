import BooleanArray from '@numlet/array-bool';
import and from '@numlet/math-ops-and';
import greater from '@numlet/math-ops-greater';
import less from '@numlet/math-ops-less';
import not from '@numlet/math-ops-not';
import or from '@numlet/math-ops-or';
import where from '@numlet/math-ops-where';
import clamp from '@numlet/math-special-clamp';
import round from '@numlet/math-special-round';
import { fc, property, random, same, testBackends } from '@numlet/testing';
import { pick, randomView, valuesOf, writes } from '@numlet/testing/ndarray';

const bytesOf = (mask) => new Uint8Array(mask.buffer, mask.byteOffset, mask.length);

testBackends('any byte but 0 is true, and a result is 0 or 1', (t) => {
  const rand = random(1);
  const [a, b] = [0, 1].map(() => new Uint8Array(300).map(() => pick(rand, [0, 0, 1, 2, 128, 255])));
  const [x, y] = [a, b].map((bytes) => new BooleanArray(bytes.buffer));
  const expected = (f) => Array.from(a, (byte, i) => (f(byte, b[i]) ? 1 : 0));
  same(
    t,
    bytesOf(and(x, y)),
    expected((p, q) => p && q),
  );
  same(
    t,
    bytesOf(or(x, y)),
    expected((p, q) => p || q),
  );
  same(
    t,
    bytesOf(not(x)),
    expected((p) => !p),
  );
  for (const dtype of ['float64', 'float32'])
    same(
      t,
      where(x, 1, new Float32Array(1), { dtype }),
      expected((p) => p),
    );
});

testBackends('masks are right for long rows in any layout, and in place', (t) => {
  const rand = random(2);
  for (let run = 0; run < 12; run++) {
    const shape = [3, 70];
    const dtype = run % 2 ? 'float64' : 'float32';
    const [x, y] = [shape, pick(rand, [shape, [70], [3, 1]])].map((own) => randomView(rand, dtype, own));
    const [xs, ys] = [x, y].map((view) => valuesOf(view, shape));
    const below = xs.map((value, i) => value < ys[i]);
    const mask = randomView(rand, 'bool', shape, { writable: true });
    writes(t, mask, below, () => less.assign(x, y, mask));
    const out = randomView(rand, dtype, shape, { writable: true });
    const lesser = xs.map((value, i) => (below[i] ? value : ys[i]));
    writes(t, out, lesser, () => where.assign(mask, x, y, out));
    const negated = below.map((value) => !value);
    writes(t, mask, negated, () => not.assign(mask, mask));
  }
});

testBackends('a long row is right in place, wherever it starts', (t) => {
  for (const Type of [Float64Array, Float32Array]) {
    for (let start = 0; start < 8; start++) {
      const data = new Type(300).map(random(start));
      const expected = data.map((value, i) => (i < start || i > 290 ? value : Math.min(Math.max(value, 0.25), 0.75)));
      const x = data.subarray(start, 291);
      clamp.assign(x, 0.25, 0.75, x);
      same(t, data, expected);
    }
  }
});

testBackends('a mask may lie in the memory of its input', (t) => {
  const x = Float64Array.from({ length: 300 }, random(3));
  const expected = Array.from(x, (value) => value > 0.5);
  same(t, [...greater.assign(x, 0.5, new BooleanArray(x.buffer, 64, 300))], expected);
});

testBackends('a call that is split between threads covers every element', (t) => {
  const x = new Float32Array(140_003).map((_, i) => (i * 7) % 5);
  same(
    t,
    where(greater(x, 2), x, 0),
    x.map((value) => (value > 2 ? value : 0)),
  );
});

testBackends('round is Math.round at any float', (t) => {
  const agrees = (x) => round(x).every((value, i) => Object.is(value, Math.round(x[i])));
  const halves = fc.maxSafeInteger().chain((n) => fc.nat(52).map((shift) => Math.trunc(n / 2 ** shift) / 2));
  const lists = fc.array(fc.oneof(fc.double(), halves));
  property(
    t,
    fc.property(lists, (list) => agrees(Float64Array.from(list)) && agrees(Float32Array.from(list))),
    40,
  );
});
