import { setThreads, status } from '@numlet/base-native';
import cos from '@numlet/math-special-cos';
import expit from '@numlet/math-special-expit';
import expm1 from '@numlet/math-special-expm1';
import log1p from '@numlet/math-special-log1p';
import log2 from '@numlet/math-special-log2';
import log10 from '@numlet/math-special-log10';
import pow from '@numlet/math-special-pow';
import sin from '@numlet/math-special-sin';
import tanh from '@numlet/math-special-tanh';
import { random, ratio, SCALE, same, test, testBackends } from '@numlet/testing';
import VALUES from './fixtures/values.json' with { type: 'json' };

const FUNCTIONS = [sin, cos, tanh, expit, expm1, log1p, log2, log10, pow];

const FORMATS = [
  { dtype: 'float64', Type: Float64Array, digits: 53, least: -1074, most: 1024 },
  { dtype: 'float32', Type: Float32Array, digits: 24, least: -149, most: 128 },
];

const arityOf = (f) => (f === pow ? 2 : 1);

const range = (from, to) => Array.from({ length: to - from }, (_, i) => from + i);

/** Enough copies to reach a kernel, where the crossovers are in force. */
const repeated = (list) => range(0, Math.ceil(600 / list.length)).flatMap(() => list);

const bits = new DataView(new ArrayBuffer(8));

/** The unit in the last place of a value. */
function unitOf(value, { digits, least }) {
  bits.setFloat64(0, Math.abs(value));
  return 2 ** Math.max((bits.getUint16(0) >> 4) - 1022 - digits, least);
}

/** Asserts the bound, where each result is `nearest` and `beyond` more units of its last place. */
function withinBound(t, f, format, inputs, nearest, beyond = []) {
  const errors = Array.from(f(...inputs), (y, i) =>
    Math.abs((y - nearest[i]) / unitOf(nearest[i], format) - (beyond[i] ?? 0)),
  );
  const worst = errors.findIndex((error) => !(error < 2));
  t.equal(worst, -1, `${errors[worst]} ulp at ${inputs.map((x) => x[worst])} in ${format.dtype}`);
}

for (const f of FUNCTIONS) {
  testBackends(`${f.name} is within 2 ulp of mpmath, or without a kernel is the engine's`, (t) => {
    for (const format of FORMATS) {
      const rows = repeated(VALUES[`${f.name} ${format.dtype}`]);
      const columns = rows[0].map((_, k) => rows.map((row) => row[k]));
      const inputs = columns.splice(0, arityOf(f)).map((column) => format.Type.from(column));
      // The language sets no bound on Math: Chromium's sine is 6 ulp off at one of these angles.
      const engine = status().kernel === 'js' && Math[f.name];
      if (engine)
        same(
          t,
          f(...inputs),
          inputs[0].map((x, i) => engine(x, inputs[1]?.[i])),
        );
      else withinBound(t, f, format, inputs, ...columns);
    }
  });

  // The engine's float64 is as good as exact here, and both precisions share a kernel's source.
  testBackends(`${f.name} is within 2 ulp at random float32 arguments`, (t) => {
    const rand = random(1);
    const [low, high] = f === pow || f.name.startsWith('log') ? [0.01, 4] : [-4, 4];
    const draw = () => (low + (high - low) * rand()) * (rand() < 0.7 ? 1 : 2 ** (24 * rand() - 20));
    const inputs = [new Float32Array(3000).map(draw), new Float32Array(3000).map(() => 8 * rand() - 4)];
    const expected = Array.from(inputs[0], (x, i) => (f === pow ? x ** inputs[1][i] : f(x)));
    withinBound(t, f, FORMATS[1], inputs.slice(0, arityOf(f)), expected);
  });

  testBackends(`${f.name} gives an element the same bits whatever its neighbours and place`, (t) => {
    const rand = random(2);
    const unusual = [-800, 0, Infinity, 1e-310, 1e-40, 1e30, NaN, 2, 7000, Math.PI, 88];
    for (const { Type } of FORMATS) {
      const inputs = Array.from({ length: arityOf(f) }, () => new Type(1200).map(() => 9 * rand()));
      const mixed = inputs.map((x, k) => x.map((value, i) => (i % 3 ? value : unusual[(i >> k) % unusual.length])));
      same(
        t,
        f(...mixed.map((x) => x.subarray(1))).filter((_, i) => (i + 1) % 3),
        f(...inputs).filter((_, i) => i % 3),
      );
    }
  });
}

test('the results do not depend on the number of threads', (t) => {
  const x = Float64Array.from({ length: 40_003 }, random(3));
  setThreads(1);
  const alone = [sin(x), pow(x, x)];
  setThreads();
  same(t, sin(x), alone[0]);
  same(t, pow(x, x), alone[1]);
});

testBackends('the kernels give the logarithms and the powers that a format holds exactly', (t) => {
  // The language leaves these to the engine.
  if (status().kernel === 'js') return t.equal(pow.kernel, 'js');
  for (const { Type, digits, least, most } of FORMATS) {
    const twos = repeated(range(least, most));
    const powersOfTwo = Type.from(twos, (n) => ratio(1n << BigInt(n + 1074), SCALE));
    same(t, log2(powersOfTwo), twos);
    same(t, pow(2, Type.from(twos)), powersOfTwo);
    const tens = repeated(range(0, Math.ceil(digits / Math.log2(5))));
    same(t, log10(Type.from(tens, (n) => Number(`1e${n}`))), tens);
    const whole = range(-99, 100).flatMap((x) => range(0, 34).map((y) => [x, y, Number(BigInt(x) ** BigInt(y))]));
    const [x, y, power] = [0, 1, 2].map((k) =>
      Type.from(
        whole.filter((row) => Math.abs(row[2]) < 2 ** digits),
        (row) => row[k],
      ),
    );
    same(t, pow(x, y), power);
    const roots = range(0, 600);
    same(
      t,
      pow(
        Type.from(roots, (n) => n * n),
        0.5,
      ),
      roots,
    );
  }
});

testBackends('pow has every special case of the language', (t) => {
  for (const { Type, digits, most } of FORMATS) {
    const odd = 2 ** digits - 1;
    const sizes = [0, 0.25, 0.5, 1, 1.5, 2, 3, 4, 2 ** (digits - 1) - 0.5, odd, odd + 1, 2 ** (most - 1), Infinity];
    const values = [NaN, ...sizes, ...sizes.map((size) => -size)];
    const isSpecial = (value) => value === 0 || !Number.isFinite(value);
    const rows = values
      .flatMap((x) => values.map((y) => [x, y, Type.of(x ** y)[0]]))
      .filter((row) => row.some(isSpecial) || Math.abs(row[0]) === 1);
    const [x, y, expected] = [0, 1, 2].map((k) => Type.from(repeated(rows), (row) => row[k]));
    same(t, pow(x, y), expected);
  }
});
