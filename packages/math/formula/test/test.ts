import formula from '@numlet/math-formula';
import { FUNCTIONS } from '@numlet/math-formula/internal';
import { close, exact, fc, property, ratio, same, test, testBackends, throws } from '@numlet/testing';
import { sameArray } from '@numlet/testing/ndarray';
import slopes from './fixtures/slopes.json' with { type: 'json' };

test('a formula lists its variables, and serves any scopes', (t) => {
  const f = formula('d = x - m; b * d + sum(x) * Math.PI * 0');
  t.deepEqual(f.variables, ['x', 'm', 'b']);
  t.ok(Object.isFrozen(f.variables));
  t.equal(f({ x: 3, m: 1, b: 2 }), 4);
  t.deepEqual(f({ x: [3, 4], m: 1, b: 2 }), new Float64Array([4, 6]));
  t.deepEqual(f.assign({ x: 3, m: [1, 2], b: 2 }, [0, 0]), [4, 2]);
  t.deepEqual([{ x: 1 }, { x: 2 }].map(formula('2 * x')), [2, 4]);
  t.deepEqual(
    ['x', 'y'].map(formula).map((g) => g.variables),
    [['x'], ['y']],
  );
  throws(t, () => formula('x +'), SyntaxError, /^formula: unexpected end at column 4/);
  throws(t, () => formula('x', { x: 1 }), TypeError, /the result takes the scope/);
  throws(t, () => f({ x: 1, m: 1, b: 1 }, 0), TypeError);
});

test('a formula keeps working past the bound on its plans', (t) => {
  const f = formula('a + b + c + d + e');
  for (let bits = 0; bits < 32; bits++) {
    const scope = Object.fromEntries(f.variables.map((name, k) => [name, (bits >> k) & 1 ? [k] : k]));
    t.deepEqual(f(scope), bits ? new Float64Array([10]) : 10);
  }
});

testBackends('derivatives agree with differences in 60 digits', (t) => {
  for (const [text, point, expected] of slopes) {
    const arrays = Object.fromEntries(
      Object.entries(point).map(([name, value]) => [name, new Float64Array(9).fill(value)]),
    );
    for (const [name, slope] of Object.entries(expected)) {
      const derivative = formula(text).derivative(name);
      for (const found of [derivative(point), derivative(arrays)[8]])
        close(t, found, slope, 1e-13 * (1 + Math.abs(slope)), `d ${text} / d ${name}`);
    }
  }
});

test('each function has a differential that the table tests, unless it is a test', (t) => {
  const tabled = new Set(slopes.map(([text]) => text.replace(/\(.*/, '')));
  const others = FUNCTIONS.filter(
    ([f]) => !tabled.has(f.name) && typeof f(...Array(f.assign.length - 1).fill(1)) === 'number',
  );
  t.deepEqual(
    others.map(([f]) => f.name),
    ['where'],
  );
  throws(
    t,
    () => formula('1 + gamma(x)').derivative('x').derivative('x'),
    TypeError,
    /digamma has no known derivative at column 5/,
  );
});

testBackends('a derivative has the shape of its formula, and no NaN from a term that does not vary', (t) => {
  const line = formula('a * x + b');
  t.deepEqual(line.derivative('b')({ a: 2, b: 1, x: [1, 2] }), new Float64Array([1, 1]));
  t.deepEqual(line.derivative('a')({ x: [1, 2] }), new Float64Array([1, 2]));
  t.deepEqual(line.derivative('a').variables, line.variables);
  throws(t, () => line.derivative('a')({ a: 1 }), TypeError, /unknown name 'x'/);
  const slope = (text, name, scope) => formula(text).derivative(name)(scope);
  same(t, slope('x > 0 ? x * log(x) : 0', 'x', { x: [0, 1] }), [0, 1]);
  same(t, slope('x ** p', 'p', { x: [0, 1], p: 2 }), [0, 0]);
  same(t, slope('x ** 3', 'x', { x: [-2, 0] }), [12, 0]);
  same(t, slope('a + sqrt(x)', 'a', { x: [0], a: 1 }), [1]);
  same(t, slope('a * (x > 0)', 'a', { x: [-1, 1], a: 1 }), [0, 1]);
  same(t, slope('x > 0', 'x', { x: [1] }), [0]);
  for (const name of ['x', 's'])
    for (const f of ['pdf', 'cdf'])
      t.equal(slope(`sum(normal.${f}(x * y, 0, s))`, name, { x: 1, y: [-1e200, 1e200], s: 2 }), 0);
  t.equal(slope('7 % x', 'x', { x: 2 }), -3);
  t.equal(formula('x ** 4').derivative('x').derivative('x')({ x: 3 }), 108);
  throws(t, () => line.derivative('c'), TypeError, /one of the variables \(a, x, b\)/);
  throws(t, () => line.derivative('a', 2), TypeError, /call derivative again/);
});

testBackends('a derivative goes through reductions, for a variable that is one number', (t) => {
  const x = [1, 2, 4, 9];
  // Each is at most quadratic in p near 2, so a central difference is its slope.
  for (const name of ['sum', 'mean', 'variance', 'min', 'max'].flatMap((own) => [own, `nan${own}`])) {
    const f = formula(`${name}(p * x - x * x + p)`);
    const scope = (p) => ({ p, x: name.startsWith('nan') ? [...x, NaN] : x });
    const difference = ratio(exact(f(scope(2.25))) - exact(f(scope(1.75))), exact(0.5));
    close(t, f.derivative('p')(scope(2)), difference, 1e-12, name);
  }
  close(t, formula('stdev(p * x)').derivative('p')({ p: 2, x: [1, 2, 3] }), 1, 1e-15);
  t.equal(formula('sum(x + p)').derivative('p')({ p: 2, x }), 4);
  t.equal(formula('sum((x - p) ** 2)').derivative('p').derivative('p')({ p: 2, x }), 8);
  t.equal(formula('p * any(x > p)').derivative('p')({ p: 2, x }), 1);
  sameArray(t, formula('sum(x + p)').derivative('p')({ p: 2, x: [x, x] }, { dim: 1 }), [2], [4, 4]);
  throws(t, () => formula('1 + sum(x * x)').derivative('x')({ x }), TypeError, /x must be one number .* at column 5/);
});

test('any text gives a formula, or an error with a column inside it', (t) => {
  const pieces = [
    ..."ab12 .,;()+-*/%<>=!&|?:^e_'[\n😀",
    '**',
    '&&',
    '==',
    'sum(',
    'max(',
    'exp(',
    'Math.',
    'y = ',
    '1e',
    '\ud800',
  ];
  const SOUND = 'y = max(a, 2.5) ** -b; y > 1 && !a ? sum(y) % 3 : Math.exp(1e-2)';
  const texts = fc.oneof(
    fc.string({ unit: fc.constantFrom(...pieces), maxLength: 12 }),
    fc.string({ unit: fc.constantFrom('a', 'a', '2', '+', '*', '(', ')', 'sum(', '?', ':', ','), maxLength: 7 }),
    fc.string({ unit: 'binary' }),
    // A formula with one character replaced.
    fc
      .tuple(fc.nat(SOUND.length), fc.constantFrom(...pieces))
      .map(([i, piece]) => SOUND.slice(0, i) + piece + SOUND.slice(i + 1)),
  );
  let parsed = 0;
  const holds = (text) => {
    let f: ReturnType<typeof formula>;
    try {
      f = formula(text);
    } catch (error) {
      const line = text.split('\n')[error.line - 1];
      const isOurs =
        (error instanceof SyntaxError || error instanceof TypeError) && /^formula: .* column \d+/s.test(error.message);
      return isOurs && error.column >= 1 && error.column <= line.length + 1;
    }
    parsed++;
    return /number|boolean/.test(typeof f(Object.fromEntries(f.variables.map((name) => [name, 2]))));
  };
  property(t, fc.property(texts, holds), 6000);
  t.ok(parsed > 300, `${parsed} of them are formulas`);
});
