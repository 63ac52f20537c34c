// The tests of each derived package, which passes its routine, what its definition says, and its table.
import { setBackend } from '@numlet/base-native';
import { same, test, throws } from '@numlet/testing';
import { answer } from '@numlet/testing/probability';
import { casesOf, errorIn } from './cases.ts';

const I = Infinity;

const METHODS = { pdf: ['log'], pmf: ['log'], cdf: ['upper', 'log'], logcdf: ['upper'], quantile: ['upper'] };

const read = new Map();

function casesFor(distribution, table) {
  if (!read.has(distribution)) read.set(distribution, casesOf(distribution, table));
  return read.get(distribution);
}

function checkCases(t, cases, call) {
  const wrong = cases.filter((item) => errorIn(call(item), item) > item.bound);
  t.deepEqual(
    wrong.map((item) => `${item.routine} ${item.variant}(${item.args}) is ${call(item)}, not ${item.expected}`),
    [],
  );
}

/** The same in arrays, which go to the addon as long ones would. */
function checkInArrays(t, cases, f) {
  setBackend(undefined, { always: true });
  try {
    checkCases(t, cases, ({ variant, args: [x, ...parameters] }) => (f[variant] ?? f)([x], ...parameters)[0]);
  } finally {
    setBackend();
  }
}

/** Pairs of what a member gives and what it must, at and beyond the ends of its domain. */
function edgesOf(member, f, { usual, support: [low, high], degenerate = [], densities = [] }) {
  const at = (g, ...xs) => xs.map((x) => g(x, ...usual));
  if (member === 'mgf') return [[at(f, 0), [1]]];
  if (member === 'quantile') {
    return [
      [at(f, 0, 1, -0.1, 1.1), [low, high, NaN, NaN]],
      [at(f.upper, 0, 1, -0.1, 1.1), [high, low, NaN, NaN]],
      ...degenerate.map(([args, x]) => [
        [f(0.3, ...args), f.upper(0.3, ...args)],
        [x, x],
      ]),
    ];
  }
  const isTail = member.endsWith('cdf');
  const outside = [-I, low - 1, isTail ? high : high + 1, I];
  const plain = isTail
    ? [
        [at(f, ...outside), [0, 0, 1, 1]],
        [at(f.upper, ...outside), [1, 1, 0, 0]],
        ...degenerate.map(([args, x]) => [
          [f(x - 0.5, ...args), f(x, ...args), f.upper(x, ...args)],
          [0, 1, 0],
        ]),
      ]
    : [
        [at(f, ...outside), [0, 0, 0, 0]],
        ...degenerate.map(([args, x]) => [
          [f(x, ...args), f(x + 1, ...args)],
          [member.endsWith('pmf') ? 1 : I, 0],
        ]),
      ];
  if (member.startsWith('log')) return plain.map(([actual, expected]) => [actual, expected.map(Math.log)]);
  const exact = isTail ? [] : densities.map((row) => [[f(...row.slice(0, -1))], row.slice(-1)]);
  return [...plain, ...exact, [at(f.log, ...outside), plain[0][1].map(Math.log)]];
}

/** The lists that are `args` with one of them missing. */
const gapsIn = (args, count = args.length) =>
  args.slice(0, count).flatMap((_, k) => [NaN, null, undefined].map((value) => args.with(k, value)));

/** Tests a member that takes an argument before its parameters, such as a cdf. `names` are those of all its arguments. */
export function testCurve(f, { distribution, member, names, optional, cases }, table) {
  const { usual, invalid } = cases;
  const methods = METHODS[member] ?? [];
  const variants = (g) => [g, ...methods.map((method) => g[method])];

  test(`${distribution}/${member}`, (t) => {
    const own = casesFor(distribution, table)[member] ?? [];
    // All that a degenerate distribution does is among its edges.
    t.ok(own.length >= 20 || distribution === 'degenerate', 'it has cases');
    checkCases(t, own, (item) => answer(f, item));
    checkInArrays(t, own, f);

    const edges = edgesOf(member, f, cases);
    same(
      t,
      edges.flatMap(([actual]) => actual),
      edges.flatMap(([, expected]) => expected),
      'the edges',
    );

    const bad = [-1, 0, 0.5, 1].flatMap((x) => [
      ...invalid.map((parameters) => [x, ...parameters]),
      ...gapsIn([x, ...usual], names.length - (optional ? 1 : 0)),
    ]);
    t.deepEqual(
      bad.filter((args) => variants(f).some((g) => !Number.isNaN(g(...args)))),
      [],
      'NaN',
    );
    for (const [k, name] of names.entries()) {
      const message = new RegExp(`^${distribution}.${member}: ${name} must be a number`);
      throws(t, () => f(...[0.5, ...usual].with(k, '1')), TypeError, message);
    }
    const long = Array.from({ length: 64 }, (_, i) => [-I, -1, 0, 1, 2, I, NaN, 0.5][i % 8]);
    const [looped, single] = [[...f(long, ...usual)], long.slice(0, 8).map((x) => f(x, ...usual))];
    t.ok(
      looped.every((y, i) => Object.is(y, single[i % 8]) || Math.abs(y - single[i % 8]) <= 1e-13 * Math.abs(y)),
      'a long array',
    );
    throws(t, () => f.factory('1'), TypeError, new RegExp(`factory: ${names[1]} must be a number`));

    const bound = f.factory(...usual);
    t.deepEqual([f.name, ...Object.keys(bound)], [member, ...methods]);
    const xs = [0.25, 0.75, 4, null];
    const expected = variants(f).flatMap((g) => xs.map((x) => g(x, ...usual)));
    const ways = [
      variants(bound).flatMap((g) => xs.map(g)),
      variants(bound).flatMap((g) => [...g(xs)]),
      variants(f).flatMap((g) => [...g(xs, ...usual)]),
    ];
    same(
      t,
      ways.flat(),
      ways.flatMap(() => expected),
      'the factory and arrays',
    );
  });
}

/** Tests a member that takes only the parameters, such as a mean. */
export function testSummary(f, { distribution, member, names, cases: { usual } }, table) {
  test(`${distribution}/${member}`, (t) => {
    const own = casesFor(distribution, table)[member];
    t.ok(own.length >= 10 && f.name === member && f.length === names.length, 'it has cases, a name and a length');
    checkCases(t, own, ({ args }) => f(...args));
    const bad = [...gapsIn(usual), usual.map((_, k) => -1 - k)].filter((args) => !Number.isNaN(f(...args)));
    // A location may be anything.
    t.deepEqual(bad, distribution === 'degenerate' ? [[-1]] : [], 'NaN');
    throws(
      t,
      () => f(...usual.with(0, [1])),
      TypeError,
      new RegExp(`^${distribution}.${member}: ${names[0]} must be a number`),
    );
  });
}

/** A number that fails each requirement of a constructor. */
const REFUSED = { number: NaN, positive: 0, probability: 1.5, integer: 0.5, count: -1, positiveCount: 0 };

export function testConstructor(Constructor, { distribution, signature, names, members, cases: { usual } }, table) {
  const { name, requirements, defaults, order = [] } = signature;

  test(`${distribution}/ctor`, (t) => {
    const all = casesFor(distribution, table);
    const own = members.flatMap((member) => (all[member] ?? []).filter(({ variant }) => !variant).slice(0, 4));
    checkCases(t, own, ({ routine, args }) => {
      const dist = new Constructor(...args.slice(-names.length));
      const member = routine.split('/')[1];
      return args.length > names.length ? dist[member](args[0]) : dist[member];
    });

    const dist = Constructor(...usual);
    t.ok(dist instanceof Constructor && Constructor.name === name, 'it needs no new');
    t.deepEqual(
      Object.entries(dist),
      names.map((parameter, k) => [parameter, usual[k]]),
    );
    same(t, dist.cdf([1, 2]), [dist.cdf(1), dist.cdf(2)]);
    if (defaults) t.deepEqual(Object.values(new Constructor()), defaults);
    else throws(t, () => new Constructor(), TypeError);

    for (const [k, parameter] of names.entries()) {
      const message = new RegExp(`^${name}: ${parameter} must be an? `);
      throws(t, () => new Constructor(...usual.with(k, REFUSED[requirements[k]])), TypeError, message);
      throws(t, () => Object.assign(dist, { [parameter]: '1' }), TypeError, message);
    }
    for (const [left, , right] of order.map((relation) => relation.split(' '))) {
      throws(
        t,
        () => Object.assign(dist, { [left]: dist[right] + 1 }),
        RangeError,
        new RegExp(`^${name}: ${left} must be`),
      );
      throws(
        t,
        () => Object.assign(dist, { [right]: dist[left] - 1 }),
        RangeError,
        new RegExp(`^${name}: ${right} must be`),
      );
    }
    t.deepEqual(Object.values(dist), usual, 'a refused assignment changes nothing');
    const moved = usual.with(0, usual[0] + (requirements[0] === 'probability' ? 0.5 : 1));
    dist[names[0]] = moved[0];
    same(t, [...Object.values(dist), dist.quantile(0.6)], [...moved, new Constructor(...moved).quantile(0.6)]);
  });
}
