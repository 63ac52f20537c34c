// What holds for every interpolator.
import array from '@numlet/ndarray-array';
import fromScalar from '@numlet/ndarray-from-scalar';
import { accessor, close, fc, property, random, same, test, testBackends, throws } from '@numlet/testing';
import { randomView, sameArray, valuesOf } from '@numlet/testing/ndarray';
import { allClose, sameInJavaScript } from '../../sampled/test/suite.ts';

/** n increasing multiples of 1 / 64, whose gaps differ widely. */
export function unevenKnots(rand, n) {
  let at = 0;
  return Float64Array.from({ length: n }, () => (at += Math.ceil(2 ** (10 * rand())) / 64));
}

const finite = fc.double({ min: -1e9, max: 1e9, noNaN: true });

/** Asserts that each piece stays between its ends. */
export function testNeverOvershoots(make) {
  test(`${make.name} never overshoots`, (t) => {
    const claim = fc.property(fc.array(finite, { minLength: 2, maxLength: 9 }), fc.nat(), (y, seed) => {
      const x = unevenKnots(random(seed), y.length);
      const f = make(x, y);
      return y.slice(1).every((end, i) =>
        [1e-15, 0.1, 0.5, 0.9, 1 - 1e-15].every((part) => {
          const value = f(x[i] + part * (x[i + 1] - x[i]));
          return value >= Math.min(y[i], end) && value <= Math.max(y[i], end);
        }),
      );
    });
    property(t, claim, 300);
  });
}

export function testInterpolator(make, { cases }) {
  const { name } = make;

  testBackends(`${name} agrees with SciPy, within its points and beyond them`, (t) => {
    for (const { x, y, options, at, values, first, second, areas } of cases) {
      const f = make(x, y, { ...options, outside: 'extend' });
      const found = [
        f(at),
        f.derivative(at),
        f.derivative(at, { order: 2 }),
        areas.map((_, i) => f.integral(at[i], at[i + 1])),
      ];
      for (const [k, expected] of [values, first, second, areas].entries()) {
        const bound = 1e-12 * Math.max(1, ...expected.map(Math.abs));
        allClose(t, found[k], expected, bound, `result ${k} of ${x.length} points, ${JSON.stringify(options)}`);
      }
      same(t, at.map(f), found[0]);
      same(t, at.map(f.derivative), found[1]);
    }
  });

  test(`${name} gives exactly y at each x, in any order, and a constant for constant data`, (t) => {
    const claim = fc.property(fc.array(finite, { minLength: 2, maxLength: 12 }), fc.nat(), (y, seed) => {
      const x = unevenKnots(random(seed), y.length).map((value, i) => (i % 2 ? value : -value) / 3);
      const level = make(
        x,
        y.map(() => y[0]),
        { outside: 'extend' },
      );
      const isLevel = x.every((at) => level(at * 1.7) === y[0] && level.derivative(at * 0.9) === 0);
      return isLevel && make(x, y)(x).every((value, i) => Object.is(value, y[i]));
    });
    property(t, claim);
  });

  test(`${name} gives the same on timestamps as near 0, and in any units`, (t) => {
    const rand = random(2);
    const x = unevenKnots(rand, 30);
    const y = x.map(rand);
    const at = x.slice(1).map((value) => value - 1 / 128);
    const f = make(x, y);
    for (const [offset, unit] of [
      [1.7e12, 1],
      [0, 2 ** -400],
      [0, 2 ** 400],
    ]) {
      const moved = (value) => value * unit + offset;
      const g = make(x.map(moved), y);
      same(t, g(at.map(moved)), f(at));
      same(
        t,
        g.derivative(at.map(moved)),
        f.derivative(at).map((slope) => slope / unit),
      );
      t.equal(g.integral(moved(at[0]), moved(at[20])), unit * f.integral(at[0], at[20]));
    }
  });

  testBackends(`in ${name} a NaN or an infinity harms only the two intervals beside it`, (t) => {
    const x = [0, 1, 2, 3, 4, 5, 6, 7, 8];
    for (const odd of [NaN, Infinity, -Infinity]) {
      const f = make(x, x.map((at) => 2 * at).with(4, odd));
      same(t, f([0.5, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 8]), [1, 5, 6, odd, odd, odd, 10, 11, 16]);
      allClose(t, f.derivative([3, 3.5, 4.5, 5]), [2, odd, -odd, 2], 1e-14);
      same(t, [f.integral(0, 8), f.derivative(3.5, { order: 2 })], [odd, NaN]);
      allClose(t, [f.integral(0, 3), f.integral(5, 8)], [9, 39], 1e-14);
    }
    same(t, make([0, 1, 2], [null, 5, null])([0.5, 1, 1.5]), [NaN, 5, NaN]);
    same(t, make([0, 1], [-1.5e308, 1.5e308])([0.5, 0.75]), [0, 7.5e307]);
  });

  testBackends(`${name} finds the interval of points in any order, among knots of any spacing`, (t) => {
    const rand = random(3);
    for (const x of [unevenKnots(rand, 500), Float64Array.from({ length: 500 }, (_, i) => 1.05 ** i)]) {
      const y = x.map((_, i) => i);
      const f = make(x, y);
      for (const step of [1, 3, 10, 101, 498]) {
        const order = Array.from({ length: 499 }, (_, k) => (k * step) % 499);
        same(t, f(order.map((i) => x[i])), order);
        // Each of these searches starts afresh.
        const middles = order.map((i) => (x[i] + x[i + 1]) / 2);
        same(
          t,
          f(middles),
          middles.map((at) => f([at])[0]),
        );
      }
    }
    const f = make(unevenKnots(rand, 999), Array.from({ length: 999 }, rand));
    const at = Float64Array.from({ length: 40_000 }, () => 2500 * rand());
    sameInJavaScript(t, () => f(at));
  });

  testBackends(`${name} does as it is told outside its points`, (t) => {
    const [nan, clamp, extend, strict] = ['nan', 'clamp', 'extend', 'throw'].map((outside) =>
      make([1, 3], [0, 4], { outside }),
    );
    const at = [0, 2, 4, NaN];
    same(t, [...nan(at), ...nan.derivative(at), nan.integral(0, 2)], [NaN, 2, NaN, NaN, NaN, 2, NaN, NaN, NaN]);
    same(t, [...clamp(at), ...at.map(clamp), ...clamp.derivative(at)], [0, 2, 4, NaN, 0, 2, 4, NaN, 0, 2, 0, NaN]);
    same(t, extend(at), [-2, 2, 6, NaN]);
    close(t, clamp.integral(5, -Infinity), -12, 1e-14);
    same(t, [clamp.integral(4, 6), clamp.integral(2, 2), clamp.integral(NaN, 2), strict(3)], [8, 0, NaN, 4]);
    for (const call of [() => strict(4), () => strict([2, 0]), () => strict.derivative(0), () => strict.integral(1, 4)])
      throws(t, call, RangeError, /must be from 1 to 3/);
  });

  test(`${name} takes any container, and keeps a copy of its points`, (t) => {
    const [x, y] = [Float64Array.of(-200, 0, 200), Float64Array.of(1, 5, 2)];
    const f = make(x, y);
    const expected = f(7);
    t.equal(make(array(x), accessor([1, 5, 2]))(fromScalar(7)), expected);
    x.fill(0);
    y.fill(0);
    t.equal(f(7), expected);
    const rand = random(4);
    for (const [dtype, shape] of [
      ['float64', [3, 4]],
      ['int8', [2, 1, 5]],
      ['float32', [33_000]],
      ['generic', [0]],
    ]) {
      const at = randomView(rand, dtype, shape);
      const round = dtype === 'float32' ? Math.fround : Number;
      sameArray(
        t,
        f(at),
        shape,
        valuesOf(at).map((value) => round(f(value))),
      );
    }
    t.ok(f(new Float32Array(2)) instanceof Float32Array);
  });

  test(`${name} refuses bad input`, (t) => {
    throws(t, () => make([1], [1]), RangeError, /at least 2/);
    throws(t, () => make([1, 2], [1]), RangeError, /length of y/);
    throws(t, () => make([1, 2, 1], [1, 2, 3]), RangeError, /x\[0\] and x\[2\] are both 1/);
    for (const odd of [NaN, Infinity]) throws(t, () => make([1, odd], [1, 2]), RangeError, /x\[1\] must be finite/);
    throws(t, () => make([-1e308, 1e308], [1, 2]), RangeError, /span/);
    throws(t, () => make([[1, 2]], [1, 2]), RangeError, /one dimension/);
    throws(t, () => make([new Date(0), new Date(1)], [1, 2]), TypeError, /x\[0\]/);
    throws(t, () => make([1.5], [1, 2], [3, 4]), TypeError, /\(x, y\)\(at\)/);
    throws(t, () => make([1, 2], [1, 2], { extrapolate: true }), TypeError, /use outside/);
    throws(t, () => make([1, 2], [1, 2], { outside: 0 }), TypeError, /one of/);
    const f = make([1, 2], [1, 2]);
    for (const at of [undefined, null, '1', new Date(1)]) throws(t, () => f(at), TypeError, /at must be/);
    for (const g of [f, f.derivative]) throws(t, () => g([1], 2), TypeError, /after at/);
    throws(t, () => f.derivative(1, { order: 3 }), RangeError, /order/);
    throws(t, () => f.integral(1), TypeError, /b must be/);
    throws(t, () => f.integral(1, 2, 3), TypeError, /after b/);
  });
}
