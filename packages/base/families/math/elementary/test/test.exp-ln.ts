// The bound of 1 ulp, against series in BigInt fixed point.
import { setThreads } from '@numlet/base-native';
import exp from '@numlet/math-special-exp';
import ln from '@numlet/math-special-ln';
import { exact, PARALLEL_LENGTH, random, ratio, same, testBackends } from '@numlet/testing';

const BITS = 160n;
const ONE = 1n << BITS;
const shifted = (value, by) => (by >= 0 ? value << BigInt(by) : value >> BigInt(-by));

/** ln((1 + s) / (1 - s)). */
function twiceAtanh(s) {
  let sum = 0n;
  for (let k = 1n, power = s; power !== 0n; k += 2n, power = (power * s * s) / ONE / ONE) sum += power / k;
  return 2n * sum;
}

const LN2 = twiceAtanh(ONE / 3n);

/** Each gives [m, e] for the value m 2^(e - BITS). */
const ORACLES = {
  exp(x) {
    const k = Math.round(x / Math.LN2);
    const r = (exact(x) >> (1074n - BITS)) - BigInt(k) * LN2;
    let sum = 0n;
    for (let n = 1n, term = ONE; term !== 0n; term = (term * r) / ONE / n++) sum += term;
    return [sum, k];
  },
  ln(x) {
    const k = Math.round(Math.log2(x));
    const m = shifted(exact(x), Number(BITS) - 1074 - k);
    return [BigInt(k) * LN2 + twiceAtanh(((m - ONE) * ONE) / (m + ONE)), 0];
  },
};

const FORMATS = [
  { Type: Float64Array, digits: 53, least: -1074, most: 1024 },
  { Type: Float32Array, digits: 24, least: -149, most: 128 },
];

function ulps(actual, [m, e], { digits, least }) {
  const unit = Math.max((m < 0n ? -m : m).toString(2).length + e - Number(BITS) - digits, least);
  return Math.abs(ratio(shifted(exact(actual), Number(BITS) - 1074 - e) - m, shifted(ONE, unit - e)));
}

function argumentsOf(name, { least, most, digits }) {
  const rand = random(1);
  const some = (count, make) => Array.from({ length: count }, make);
  const small = () => (rand() - 0.5) * 2 ** (-digits * rand());
  if (name === 'ln') {
    return [
      ...some(2000, () => 2 ** (least + 0.5 + (most - least - 0.6) * rand())),
      ...some(4000, () => 0.5 + 1.5 * rand()),
      ...some(1000, () => 1 + small()),
    ];
  }
  const [low, high] = [(least - 2) * Math.LN2, most * Math.LN2 - 1e-4];
  const nearCuts = () => (Math.floor(9 * rand()) - 4.5) * Math.LN2 + small() / 8;
  return [
    ...some(3000, () => low + (high - low) * rand()),
    ...some(1000, () => low + digits * rand()),
    ...some(2000, nearCuts),
    ...some(1000, small),
    high,
  ];
}

for (const f of [exp, ln]) {
  let cases = null;
  testBackends(`${f.name} is within 1 ulp over its whole range, subnormals included`, (t) => {
    cases ??= FORMATS.map((format) => {
      const x = format.Type.from(argumentsOf(f.name, format));
      return { format, x, expected: Array.from(x, ORACLES[f.name]) };
    });
    for (const { format, x, expected } of cases) {
      const errors = Array.from(f(x), (y, i) => ulps(y, expected[i], format));
      const worst = Math.max(...errors);
      t.ok(worst < 1, `${worst} ulp at ${x[errors.indexOf(worst)]} in ${format.Type.name}`);
    }
  });

  testBackends(`${f.name} gives an element the same bits whatever its neighbours, place and thread`, (t) => {
    const rand = random(2);
    const x = Float64Array.from({ length: PARALLEL_LENGTH / 4 }, () => 9 * rand());
    setThreads(1);
    const alone = f(x);
    setThreads();
    const mixed = f(x.map((value, i) => (i % 3 ? value : [-800, 0, Infinity, 1e-310][i % 4])).subarray(1));
    same(
      t,
      mixed.filter((_, i) => (i + 1) % 3),
      alone.filter((_, i) => i % 3),
    );
  });
}

testBackends('exp and ln are exact at their special values', (t) => {
  for (const { Type } of FORMATS) {
    same(t, exp(Type.of(0, -0, Infinity, -Infinity, NaN, 710, -746, 1e30, -1e30)), [
      1,
      1,
      Infinity,
      0,
      NaN,
      Infinity,
      0,
      Infinity,
      0,
    ]);
    same(t, ln(Type.of(1, 0, -0, Infinity, -Infinity, NaN, -1, -1e-40)), [
      0,
      -Infinity,
      -Infinity,
      Infinity,
      NaN,
      NaN,
      NaN,
      NaN,
    ]);
  }
});
