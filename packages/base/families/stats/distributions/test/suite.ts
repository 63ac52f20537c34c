import { same, test, throws } from '@numlet/testing';
import { checkCases, distributionCases } from '@numlet/testing/probability';

const I = Infinity;

function checkEdges(t, kind, f, { usual: good, support: [low, high], degenerate: points = [], densities = [] }) {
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

/** Tests one routine, such as `gamma/cdf`, given the names of its arguments, its definition's cases and its table. */
export function testRoutine(routine, f, names, edges, table) {
  const [distribution, kind] = routine.split('/');
  const { usual: good, invalid: bad } = edges;
  const cases = distributionCases({ [distribution]: table });
  const methods = { cdf: ['upper', 'log'], quantile: ['upper'] }[kind] ?? ['log'];

  test(`${routine} agrees with mpmath`, (t) => checkCases(t, routine, f, cases));

  test(`${routine} at and beyond the ends of its domain`, (t) => checkEdges(t, kind, f, edges));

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
