import { same, test, throws } from '@numlet/testing';
import { checkCases, distributionCases } from '@numlet/testing/probability';
import table from './fixtures/mpmath.json' with { type: 'json' };

const cases = distributionCases(table);
const I = Infinity;

/**
 * For each distribution: good parameters and the ends of their support; bad parameters; parameters that put all the
 * probability at one point, and that point; and arguments with their exact density.
 */
const EDGES = {
  normal: { good: [1, 2], ends: [-I, I], bad: [[0, -1]], points: [[[3, 0], 3]] },
  lognormal: {
    good: [1, 2],
    ends: [0, I],
    bad: [
      [0, 0],
      [0, -1],
    ],
    densities: [[0, 0, 1, 0]],
  },
  t: { good: [3], ends: [-I, I], bad: [[0], [-1]] },
  chisquare: {
    good: [3],
    ends: [0, I],
    bad: [[-1], [I]],
    points: [[[0], 0]],
    densities: [
      [0, 1, I],
      [0, 2, 0.5],
      [0, 3, 0],
    ],
  },
  f: {
    good: [3, 4],
    ends: [0, I],
    bad: [
      [0, 1],
      [1, 0],
    ],
    densities: [
      [0, 1, 1, I],
      [0, 2, 1, 1],
      [0, 3, 1, 0],
    ],
  },
  gamma: {
    good: [3, 2],
    ends: [0, I],
    bad: [
      [-1, 1],
      [1, 0],
      [I, 1],
    ],
    points: [[[0, 1], 0]],
    densities: [
      [0, 0.5, 1, I],
      [0, 1, 2, 2],
    ],
  },
  beta: {
    good: [3, 2],
    ends: [0, 1],
    bad: [
      [0, 1],
      [1, 0],
      [I, 1],
    ],
    densities: [
      [0, 0.5, 1, I],
      [0, 1, 3, 3],
      [1, 3, 1, 3],
      [1, 1, 2, 0],
      [0.3, 1, 1, 1],
    ],
  },
  exponential: {
    good: [2],
    ends: [0, I],
    bad: [[-1], [I]],
    densities: [
      [0, 2, 2],
      [1, 0, 0],
    ],
  },
  weibull: {
    good: [3, 2],
    ends: [0, I],
    bad: [
      [0, 1],
      [1, 0],
    ],
    densities: [
      [0, 0.5, 1, I],
      [0, 1, 2, 0.5],
      [0, 2, 1, 0],
    ],
  },
  binomial: {
    good: [7, 0.3],
    ends: [0, 7],
    bad: [
      [-1, 0.5],
      [2.5, 0.5],
      [I, 0.5],
      [2, 1.5],
    ],
    points: [
      [[0, 0.5], 0],
      [[5, 0], 0],
      [[5, 1], 5],
    ],
    densities: [
      [0.5, 5, 0.5, 0],
      [2, 5, 0.5, 0.3125],
    ],
  },
  poisson: { good: [3], ends: [0, I], bad: [[-1], [I]], points: [[[0], 0]], densities: [[0.5, 2, 0]] },
  hypergeometric: {
    good: [10, 8, 5],
    ends: [3, 5],
    bad: [
      [5, 6, 1],
      [5, 1, 6],
      [10.5, 2, 2],
      [1e16, 2, 2],
    ],
    points: [
      [[0, 0, 0], 0],
      [[10, 10, 3], 3],
    ],
    densities: [[3.5, 10, 8, 5, 0]],
  },
};

function checkEdges(t, kind, f, { good, ends: [low, high], points = [], densities = [] }) {
  const at = (g, ...xs) => xs.map((x) => g(x, ...good));
  if (kind === 'cdf') {
    const outside = [-I, low - 1, high, I];
    same(
      t,
      [f, f.upper, f.log].flatMap((g) => at(g, ...outside)),
      [0, 0, 1, 1, 1, 1, 0, 0, -I, -I, 0, 0],
    );
    for (const [args, x] of points) same(t, [f(x - 0.5, ...args), f(x, ...args), f.upper(x, ...args)], [0, 1, 0]);
  } else if (kind === 'quantile') {
    same(t, [...at(f, 0, 1, -0.1, 1.1), ...at(f.upper, 0, 1, -0.1, 1.1)], [low, high, NaN, NaN, high, low, NaN, NaN]);
    for (const [args, x] of points) same(t, [f(0.3, ...args), f.upper(0.3, ...args)], [x, x]);
  } else {
    const outside = [-I, low - 1, high + 1, I];
    same(t, [...at(f, ...outside), ...at(f.log, ...outside)], [0, 0, 0, 0, -I, -I, -I, -I]);
    for (const [args, x] of points) same(t, [f(x, ...args), f(x + 1, ...args)], [kind === 'pmf' ? 1 : I, 0]);
    for (const row of densities) same(t, [f(...row.slice(0, -1))], row.slice(-1), `at ${row}`);
  }
}

/** Tests one routine, such as `gamma/cdf`, given the names of its arguments. */
export function testRoutine(routine, f, names) {
  const [distribution, kind] = routine.split('/');
  const { good, bad } = EDGES[distribution];
  const methods = { cdf: ['upper', 'log'], quantile: ['upper'] }[kind] ?? ['log'];

  test(`${routine} agrees with mpmath`, (t) => checkCases(t, routine, f, cases));

  test(`${routine} at and beyond the ends of its domain`, (t) => checkEdges(t, kind, f, EDGES[distribution]));

  test(`${routine} gives NaN for a bad or missing number, and refuses what is none`, (t) => {
    for (const x of [-1, 0, 0.5, 1]) {
      const args = [x, ...good];
      const missing = names.flatMap((_, k) => [NaN, null, undefined].map((value) => args.with(k, value)));
      const lists = [...bad.map((parameters) => [x, ...parameters]), ...missing];
      for (const g of [f, ...methods.map((method) => f[method])]) {
        t.deepEqual(
          lists.filter((list) => !Number.isNaN(g(...list))),
          [],
        );
      }
    }
    names.forEach((name, k) => {
      const message = new RegExp(`^${distribution}.${kind}: ${name} must be a number`);
      throws(t, () => f(...[0.5, ...good].with(k, [1])), TypeError, message);
    });
    throws(t, () => f.factory('1'), TypeError, new RegExp(`factory: ${names[1]} must be a number`));
  });

  test(`${routine}.factory binds the parameters of each method`, (t) => {
    const bound = f.factory(...good);
    const xs = [0.25, 0.75, 4];
    same(
      t,
      xs.map(bound),
      xs.map((x) => f(x, ...good)),
    );
    t.deepEqual([f.name, ...Object.keys(bound)], [kind, ...methods]);
    for (const method of methods)
      same(
        t,
        xs.map(bound[method]),
        xs.map((x) => f[method](x, ...good)),
        method,
      );
  });
}
