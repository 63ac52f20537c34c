import { BooleanArray } from '@numlet/array-bool';
import { Complex128Array } from '@numlet/array-complex128';
import { setThreads } from '@numlet/base-native';
import evaluate from '@numlet/math-evaluate';
import { FUNCTIONS } from '@numlet/math-formula/internal';
import array from '@numlet/ndarray-array';
import fromScalar from '@numlet/ndarray-from-scalar';
import {
  close,
  exact,
  exactMean,
  exactSum,
  PARALLEL_LENGTH,
  random,
  ratio,
  SCALE,
  SPECIALS,
  same,
  test,
  testBackends,
  throws,
} from '@numlet/testing';
import { pick, randomView, sameArray, slowReduce } from '@numlet/testing/ndarray';

const MATRIX = [
  [1, 10],
  [2, 20],
  [3, 60],
];

function exactVariance(values, correction = 1) {
  const n = BigInt(values.length);
  const terms = values.map(exact);
  const [sum, squares] = [terms, terms.map((x) => x * x)].map((list) => list.reduce((a, b) => a + b, 0n));
  return ratio(n * squares - sum * sum, n * (n - BigInt(correction)) * SCALE * SCALE);
}

test('operators have the precedence and the meaning of JavaScript', (t) => {
  const x = 3;
  for (const [text, expected] of Object.entries({
    '-x ** 2': -9,
    '2 ** -1': 0.5,
    '2 ** 3 ** 2': 512,
    '10 - x - 2': 5,
    '-7 % x': -1,
    'mod(-7, x)': 2,
    '0 || x': 3,
    'NaN && x': NaN,
    'x > 2 && x < 4': true,
    'x < 2 == x < 1': true,
    '(x > 2) + true': 2,
    '!x': false,
    'x < 0 ? 1 : x < 5 ? 2 : 3': 2,
    '0x10 + 0b11 + 0o7 + 1_000 + .5 + 5. + 2e-1': 1031.7,
    'Math.log(Math.E) + log(1) + ln(1) + Math.sign(-x)': 0,
    'max(1, x, 2) + Math.min(4, 5, 6,) + hypot(2, x, 6)': 14,
    'y = x + 1; x = y * y; x - y;': 12,
    '\n  x\t*\r\n2 ': 6,
    '1 / -0': -Infinity,
  }))
    t.equal(evaluate(text, { x }), expected, text);
  t.equal(evaluate('1 + 1'), 2);
  t.equal(
    evaluate('größe * $_1 + mean', { größe: 2, $_1: 3n, mean: 1 }),
    7,
    'a variable may share the name of a function',
  );
});

testBackends('each function gives in a formula what it gives alone', (t) => {
  const rand = random(4);
  for (const Type of [Float64Array, Float32Array]) {
    const data = () =>
      Type.from({ length: 700 }, (_, i) => (i % 9 ? 4 * rand() - 1.5 : SPECIALS[Math.floor(7 * rand())]));
    const scope = { x: data(), y: data(), z: data() };
    for (const [routine] of FUNCTIONS) {
      const { name, assign } = routine;
      const names = ['x', 'y', 'z'].slice(0, assign.length - 1);
      const expected = routine(...names.map((key) => scope[key]));
      same(t, [...evaluate(`${name}(${names})`, scope)], [...expected], `${name} of ${Type.name}`);
    }
  }
});

testBackends('the results of a call are of the kind that its operands are', (t) => {
  const single = new Float32Array([1, 2]);
  t.deepEqual(evaluate('a + 1', { a: [1, 2] }), new Float64Array([2, 3]));
  t.deepEqual(evaluate('a * b * k', { a: single, b: [1, 2], k: 2 }), new Float32Array([2, 8]));
  t.deepEqual(evaluate('a * b', { a: single, b: new Int8Array([1, 2]) }), new Float64Array([1, 4]));
  t.deepEqual(evaluate('a / 3', { a: single }, { dtype: 'float64' }), new Float64Array([1 / 3, 2 / 3]));
  t.deepEqual(evaluate('(a - 1) * 1e40 / 1e30', { a: single }), new Float32Array([0, 1e10]));
  t.deepEqual(evaluate('a * a', { a: new Uint8Array([200]) }), new Float64Array([40000]));
  same(t, evaluate('a + 1', { a: [null, true, 2n, fromScalar(3)] }), [NaN, 2, 3, 4]);
  t.deepEqual(evaluate('a', { a: [] }), new Float64Array());
  const mask = evaluate('p && q', { p: [true, true], q: evaluate('a > 1', { a: single }) });
  t.ok(mask instanceof BooleanArray);
  t.deepEqual([...mask], [false, true]);
  t.equal(evaluate('sum(x)', { x: array(MATRIX) }), 96);
  t.equal(evaluate('any(x > 50)', { x: array(MATRIX) }), true);
  t.equal(evaluate('m + 1', { m: fromScalar(2) }), 3);
  t.equal(evaluate('mean(a) - mean(b)', { a: [1, 2, 3], b: [1, 2] }), 0.5);
  t.equal(evaluate('1 / 3', {}, { dtype: 'float32' }), Math.fround(1 / 3));
  sameArray(t, evaluate('sum(x) / 2', { x: MATRIX }, { dim: 0 }), [2], [3, 45]);
  sameArray(t, evaluate('sum(x)', { x: MATRIX }, { keepdims: true }), [1, 1], [96]);
  sameArray(t, evaluate('sum(w * x) / sum(w)', { x: MATRIX, w: [3, 1] }, { dim: 1 }), [3], [3.25, 6.5, 17.25]);
  sameArray(
    t,
    evaluate(
      '(x - mean(x)) / stdev(x)',
      {
        x: [
          [1, 5],
          [2, 7],
          [3, 9],
        ],
      },
      { dim: 0 },
    ),
    [3, 2],
    [-1, -1, 0, 0, 1, 1],
  );
  const softmax = evaluate(
    'e = exp(x - max(x)); e / sum(e)',
    {
      x: [
        [1000, 1000],
        [-Infinity, 5],
      ],
    },
    { dim: -1 },
  );
  sameArray(t, softmax, [2, 2], [0.5, 0.5, 0, 1]);
  t.deepEqual(evaluate.assign('a > 1', { a: single }, [0, 0]), [false, true]);
  t.deepEqual(evaluate.assign('sum(x)', { x: MATRIX }, [0, 0], { dim: 0 }), [6, 90]);
});

testBackends('an output may overlap an operand in any way', (t) => {
  const data = Float64Array.from({ length: 3001 }, (_, i) => i);
  evaluate.assign('a + a', { a: data.subarray(0, 3000) }, data.subarray(1));
  same(
    t,
    data,
    Array.from(data, (_, i) => Math.max(0, 2 * (i - 1))),
  );
});

testBackends('an integer result is truncated, and refused before any write if it would wrap', (t) => {
  const a = new Uint8Array([10, 200]);
  t.deepEqual(evaluate('a / 3', { a }, { dtype: 'uint8' }), new Uint8Array([3, 66]));
  t.deepEqual(evaluate('a * 2', { a }, { dtype: 'uint8c' }), new Uint8ClampedArray([20, 255]));
  t.deepEqual(evaluate('a', { a: [] }, { dtype: 'int8' }), new Int8Array());
  sameArray(t, evaluate('sum(x)', { x: MATRIX }, { dim: 0, dtype: 'int8' }), [2], [6, 90]);
  for (const text of ['a * 2', 'a - 11', 'a / 0', 'sqrt(-a)', '256'])
    throws(t, () => evaluate.assign(text, { a }, a), RangeError, /each result must be within the range of uint8/);
  t.deepEqual(a, new Uint8Array([10, 200]));
});

testBackends('variances agree with exact ones, far from zero and with gaps', (t) => {
  const rand = random(5);
  for (const [dtype, offset, error] of [
    ['float64', 1e9, 1e-15],
    ['float32', 1e3, 3e-7],
  ]) {
    for (const [shape, dims] of [
      [[900], undefined],
      [[70, 9], [0]],
      [[9, 70], [1]],
      [
        [4, 5, 6],
        [0, 2],
      ],
    ]) {
      for (const nan of ['', 'nan']) {
        const x = randomView(rand, dtype, shape, {
          writable: true,
          value: () => (nan && rand() < 0.2 ? NaN : offset + rand()),
        });
        for (const [name, correction, finish] of [
          ['variance', 1, Number],
          ['stdev', 0, Math.sqrt],
        ]) {
          const { values } = slowReduce(x, dims, (lane) =>
            finish(exactVariance(lane.filter(Number.isFinite), correction)),
          );
          // A bare variable goes to the routine's own loop, and any other term to folds.
          const found = evaluate(`${nan}${name}(${pick(rand, ['x', '-x'])})`, { x }, { dims, correction });
          for (const [k, value] of (dims ? [...found] : [found]).entries())
            close(t, value, values[k], error * values[k], name);
        }
      }
    }
  }
});

for (const term of ['x', 'x + 0']) {
  testBackends(`reductions of ${term} neither overflow nor underflow on the way to a result that fits`, (t) => {
    const of = (text, ...x) => evaluate(`x = ${term}; ${text}`, { x });
    t.equal(of('sum(x)', 1e308, 1e308, -1e308), 1e308);
    t.equal(of('sum(x)', 1e100, 1, -1e100), 1);
    t.equal(of('sum(x)', 3, Infinity, 2), Infinity);
    t.equal(of('nanmean(x)', 1.5e308, NaN, 1.5e308), 1.5e308);
    t.equal(of('mean(x)', 0.1, 0.1, 0.1), 0.1);
    t.equal(of('variance(x)', 0.1, 0.1, 0.1), 0);
    for (const unit of [2 ** -1070, 2 ** -700, 2 ** 700, 2 ** 1021])
      t.equal(of('stdev(x)', unit, 2 * unit, 3 * unit), unit);
    for (const unit of [2 ** -140, 2 ** -70, 2 ** 70, 2 ** 125])
      t.equal(evaluate(`stdev(${term})`, { x: new Float32Array([unit, 2 * unit, 3 * unit]) }), unit);
    t.equal(of('variance(x)', 2 ** 500, 2 ** 501, 3 * 2 ** 500), 2 ** 1000);
    const empty = {
      sum: 0,
      nansum: 0,
      mean: NaN,
      variance: NaN,
      nanstdev: NaN,
      min: NaN,
      nanmax: NaN,
      any: false,
      every: true,
    };
    for (const [name, expected] of Object.entries(empty)) t.equal(of(`${name}(x)`), expected, name);
    t.equal(of('variance(x)', 1), NaN);
  });
}

testBackends('large calls are right, and the same on any number of threads', (t) => {
  const rand = random(6);
  const data = Float64Array.from({ length: PARALLEL_LENGTH - 11 }, () => rand() - 0.5);
  const results = [1, 3].map((threads) => {
    setThreads(threads);
    try {
      const along = [
        [-1, 10],
        [10, -1],
        [600, -1],
      ].flatMap((lengths) => {
        const x = array(data, { shape: lengths.map((n) => (n < 0 ? data.length / lengths.find((m) => m > 0) : n)) });
        return [0, 1].map((dim) => evaluate('sum(x * x) + max(x)', { x }, { dim }).data);
      });
      return [evaluate('x * x - x / 3', { x: data }), [evaluate('sum(-x)', { x: data })], ...along];
    } finally {
      setThreads();
    }
  });
  for (const [k, result] of results[0].entries()) same(t, result, results[1][k]);
  same(
    t,
    results[0][0],
    data.map((x) => x * x - x / 3),
  );
  const column = data.filter((_, i) => i % 10 === 7);
  t.equal(results[0][2][7], exactSum(column.map((x) => x * x)) + column.reduce((a, b) => Math.max(a, b)));
  const row = data.subarray(-data.length / 10);
  t.equal(results[0][5][9], exactSum(row.map((x) => x * x)) + row.reduce((a, b) => Math.max(a, b)));
  t.equal(evaluate('mean(x + 0)', { x: row }), exactMean(row));
});

testBackends('formulas beyond the limits of one call of C still run', (t) => {
  const x = Float64Array.from({ length: 100 }, (_, i) => i);
  const upTo = (n, f) => Array.from({ length: n }, (_, k) => f(k));
  const columns = Object.fromEntries(upTo(40, (k) => [`c${k}`, x]));
  same(
    t,
    evaluate(Object.keys(columns).join('+'), columns),
    x.map((v) => 40 * v),
  );
  same(
    t,
    evaluate(upTo(10_000, () => 'x').join('+'), { x }),
    x.map((v) => 10_000 * v),
  );
  const live = `${upTo(400, (k) => `s${k} = x + ${k};`).join('')}${upTo(400, (k) => `s${k}`).join('+')}`;
  same(
    t,
    evaluate(live, { x }),
    x.map((v) => 400 * v + 79_800),
  );
  t.equal(evaluate(upTo(9, (k) => `sum(x + ${k})`).join('+'), { x }), 9 * 4950 + 3600);
  for (let k = 0; k < 300; k++) t.equal(evaluate(`1 + ${k}`), 1 + k);
});

test('a mistake in the text is refused with its column and cause', (t) => {
  const scope = { a: 1, b: 2, c: 3, x: [1, 2], Speed: 1 };
  for (const [text, Kind, column, cause] of [
    ['x ^ 2', SyntaxError, 3, /use \*\* for a power/],
    ['2x', SyntaxError, 2, /such as \* for a product/],
    ['2(x)', SyntaxError, 2, /such as \* for a product/],
    ['a < b < c', SyntaxError, 7, /a < b && b < c/],
    ['a == b == c', SyntaxError, 8, /cannot be chained/],
    ['a > 1 & b > 1', SyntaxError, 7, /use &&/],
    ['a > 1 or b', SyntaxError, 7, /use \|\|/],
    ['not a', SyntaxError, 5, /use !/],
    ['a // b', SyntaxError, 3, /floor/],
    ['--a', SyntaxError, 1, /space/],
    ['a + 010', SyntaxError, 5, /starts with a 0/],
    ['x[0]', SyntaxError, 2, /no subscripts/],
    ['a = 1', SyntaxError, 6, /use == to compare/],
    ['y = a\nb', SyntaxError, 1, /line 2/],
    ['sum(a = 1)', SyntaxError, 7, /use ==/],
    ['NaN = 1; a', SyntaxError, 1, /cannot name a step/],
    ['(a + b', SyntaxError, 7, /'\)' is missing/],
    ['a ? b', SyntaxError, 6, /':' is missing/],
    ['', SyntaxError, 1, /an operand is missing/],
    ['a + speed', TypeError, 5, /unknown name 'speed' at column 5; did you mean Speed\?/],
    ['2 * pi', TypeError, 5, /Math\.PI/],
    ['np.exp(a)', TypeError, 1, /did you mean exp\?/],
    ['std(x)', TypeError, 1, /did you mean stdev\?/],
    ['a(b)', TypeError, 1, /unknown function 'a'/],
    ['log(a, 2)', TypeError, 1, /log takes 1 argument, but has 2/],
    ['normal.cdf()', TypeError, 1, /normal.cdf takes 1 to 3 arguments, but has 0/],
    ['normal.pdf(a, 0, 1, 1)', TypeError, 1, /takes 1 to 3 arguments, but has 4/],
    ['sum()', TypeError, 1, /sum takes 1 argument, but has 0/],
    ['norm.ppf(a)', TypeError, 1, /did you mean normal.quantile\?/],
    ['sum(x, 0)', TypeError, 1, /give dims/],
    ['max()', TypeError, 1, /1 or more arguments/],
    ['total(x)', TypeError, 1, /unknown function/],
    ['divideSum(a, b, c)', TypeError, 1, /unknown function/],
    ...['constructor', '__proto__', 'toString', 'x.length', 'globalThis', 'constructor(a)', 'Math.random()'].map(
      (name) => [name, TypeError, 1, /unknown/],
    ),
    ['('.repeat(5000), SyntaxError, 202, /nesting is more than 200/],
    [`${'- '.repeat(5000)}a`, SyntaxError, 403, /nesting/],
    ['a+'.repeat(1e6), SyntaxError, 50_001, /beyond 50000 characters/],
    ['sum(x)+'.repeat(501), SyntaxError, 3501, /more than 500 reductions/],
  ]) {
    throws(t, () => evaluate(text, scope), Kind, cause);
    t.throws(() => evaluate(text, scope), { column }, text.slice(0, 20));
  }
});

test('bad operands, options and outputs are refused', (t) => {
  const x = [1, 2];
  for (const value of [null, undefined, '1', new Date(0), { v: 1 }, Math.sin])
    throws(t, () => evaluate('1 + x', { x: value }), TypeError, /x must be a number.* at column 5/);
  for (const scope of [null, 1, [1], new Map([['x', 1]]), array(x)])
    throws(t, () => evaluate('x', scope), TypeError, /scope must be/);
  throws(t, () => evaluate('x', Object.create({ x })), TypeError, /unknown name/);
  throws(t, () => evaluate(1, {}), TypeError, /text must be a string/);
  throws(t, () => evaluate('x', { x: [1, '2'] }), TypeError, /x\[1\] must be a number/);
  throws(t, () => evaluate('x', { x: new Complex128Array(1) }), TypeError, /dtype of x/);
  throws(
    t,
    () => evaluate('x * (x + y)', { x, y: [1, 2, 3] }),
    RangeError,
    /\[2\] and \[3\] do not broadcast at column 8/,
  );
  throws(t, () => evaluate('m / sum(x)', { x, m: MATRIX }, { dim: 0 }), RangeError, /none of the dimensions/);
  throws(t, () => evaluate('sum(x)', { x }, { dim: 1 }), RangeError);
  throws(t, () => evaluate('x', { x }, { axis: 0 }), TypeError, /use dims/);
  throws(t, () => evaluate('x', { x }, { ddof: 0 }), TypeError, /use correction/);
  throws(t, () => evaluate('x', { x }, { label: 0 }), TypeError, /no option label/);
  for (const options of [0, null, new Float64Array(2), { keepdims: 1 }, { dtype: 'complex128' }, { correction: '1' }])
    throws(t, () => evaluate('x', { x }, options), TypeError);
  throws(t, () => evaluate('x', { x }, { correction: NaN }), RangeError);
  throws(t, () => evaluate('x', { x }, {}, 1), TypeError, /after the options/);
  throws(t, () => evaluate.assign('x', { x }, [0]), RangeError, /does not fit/);
  throws(t, () => evaluate.assign('sum(m)', { m: MATRIX }, array(MATRIX), { dim: 0 }), RangeError, /does not fit/);
  throws(t, () => evaluate.assign('x', { x }, x, { dtype: 'int8' }), TypeError, /that of out/);
  throws(t, () => evaluate.assign('x', { x }, new Complex128Array(2)), TypeError, /dtype of out/);
});
