import array from '@numlet/ndarray-array';
import { random, test, testBackends, throws } from '@numlet/testing';
import { gives, testReduction } from '../../../../engine/reduce/test/suite.ts';

const error = 1e-13;

export function testSpread(f, oracle) {
  testReduction(f, oracle, { rule: 'float', error });

  let cases = null;
  testBackends(`${f.name} is not disturbed by an offset, a trend, a step or a spike`, (t) => {
    const rand = random(2);
    const noise = () => Math.sqrt(12) * (rand() - 0.5);
    const shapes = [
      () => 1e9 + noise(),
      (i) => 1e12 + i + noise(),
      (i) => (i < 9 ? 0 : 1e9) + noise(),
      (i) => (i ? noise() : 1e15),
      (i) => 1 + (i === 0) * 2 ** -52,
    ];
    cases ??= shapes
      .flatMap((shape) => [10, 2100].map((length) => Array.from({ length }, (_, i) => shape(i))))
      .map((lane) => [lane, oracle(lane)]);
    for (const [lane, expected] of cases) gives(t, f, lane, expected, { error });
  });

  testBackends(`${f.name} of equal values is exactly 0`, (t) => {
    for (const value of [0.1, 1e9 + 0.1, -Number.MAX_VALUE]) gives(t, f, new Array(300).fill(value), 0);
  });

  testBackends(`${f.name} survives overflow on the way, and takes a correction`, (t) => {
    const huge = Array.from({ length: 40 }, (_, i) => (i % 2 ? 1e154 : -1e154));
    gives(t, f, huge, oracle(huge), { error });
    for (const correction of [0, 1.5, -1, 4, 5])
      gives(t, f, [1, 2, 4, 9], oracle([1, 2, 4, 9], correction), { error, options: { correction } });
    gives(t, f, [], NaN, { options: { correction: -1 } });
    const wide = [2 ** 31 - 1, -(2 ** 31)];
    t.equal(f(array(new Int32Array(wide))).get(), oracle(wide), 'integers do not wrap');
  });

  test(`${f.name} refuses a bad correction`, (t) => {
    for (const correction of ['1', NaN, Infinity, null])
      throws(t, () => f(array([1, 2]), { correction }), TypeError, /correction must be a finite number/);
  });
}
