// Every package of stdlib's stats/base/dists, on seeded ordinary arguments. mpmath's value settles each disagreement.
import { createRequire } from 'node:module';
import { test } from '@numlet/testing';
import { DISTS, isQuick, stdlibMembers, tabledCalls } from './distributions.ts';
import { stdlib } from './peer.ts';

const require = createRequire(import.meta.url);

/** The members in which stdlib is off by more than 1e-9 at some of the calls. */
const WRONG_IN_STDLIB = {
  // It gives another function, or only an approximation.
  binomial: ['median'],
  geometric: ['mgf'],
  'negative-binomial': ['mgf', 'mode'],
  rayleigh: ['mgf'],
  'studentized-range': ['quantile'],
  // Its kurtosis is not the excess, and its skewness cancels.
  kumaraswamy: ['kurtosis', 'skewness'],
  // It loses digits or overflows, or gives no value where there is one.
  f: ['cdf'],
  frechet: ['kurtosis'],
  hypergeometric: ['kurtosis', 'skewness'],
  lognormal: ['stdev'],
  weibull: ['kurtosis', 'mgf'],
};

const all = stdlibMembers();
const calls = tabledCalls();

/** A value may cross zero as a difference, so an error counts against at least `floor`. */
const isWithin = (tolerance, value, other, floor = 0.01) =>
  value === other || Math.abs(value - other) / Math.max(Math.abs(other), floor) <= tolerance;

/** A constructor's answer to a call of one of its members. */
function fromObject(Constructor, member, args) {
  if (!/df|mf|quantile|mgf/.test(member)) return new Constructor(...args)[member];
  return new Constructor(...args.slice(1))[member](args[0]);
}

const membersIn = (Constructor) =>
  Object.getOwnPropertyNames(Constructor.prototype).filter((key) => key !== 'constructor');

test('all 493 packages of the distributions load by require and by import', async (t) => {
  const paths = all.flatMap(([name, members]) => members.map((member) => `${DISTS}/${name}/${member}`));
  const wrong = [];
  for (const path of paths) {
    const [required, imported] = [require(`numlet/${path}`), await import(`numlet/${path}`)];
    const isWhole =
      Object.keys(stdlib(path)).every((key) => key in required) && !stdlib(path).factory === !required.factory;
    if (typeof required !== 'function' || imported.default !== required || !isWhole) wrong.push(path);
  }
  t.deepEqual([paths.length, wrong], [493, []]);
});

for (const [name, members] of all) {
  test(`${name} agrees with stdlib, or else with mpmath`, (t) => {
    const both = (member) => [require(`numlet/${DISTS}/${name}/${member}`), stdlib(`${DISTS}/${name}/${member}`)];
    const [ourFaults, theirFaults] = [[], new Set()];

    /** `ask` gives one library's answer to a call. */
    function compare(member, pair, ask) {
      const rows = calls[name][member].filter((row) => isQuick(name, row));
      for (const row of rows) {
        const [args, exact] = [row.slice(0, -2), row.at(-2)];
        const [ours, theirs] = pair.map((routine) => ask(routine, args));
        // The bound of those two is promised in proportion to at least 1.
        const floor = member === 'skewness' || member === 'kurtosis' ? 1 : undefined;
        if (!isWithin(1e-11, ours, exact, floor)) ourFaults.push(`${member}(${args}) is ${ours}, not ${exact}`);
        if (!isWithin(1e-9, theirs, ours)) theirFaults.add(member);
      }
      if (rows.length === 0) ourFaults.push(`${member} has no calls`);
    }

    for (const member of members) {
      const pair = both(member);
      if (member === 'ctor') {
        for (const key of membersIn(pair[1])) compare(key, pair, (made, args) => fromObject(made, key, args));
        continue;
      }
      compare(member, pair, (f, args) => f(...args));
      if (pair[1].factory) compare(member, pair, (f, [x, ...parameters]) => f.factory(...parameters)(x));
    }
    t.deepEqual(ourFaults, []);
    t.deepEqual([...theirFaults].sort(), WRONG_IN_STDLIB[name] ?? [], 'the members in which they differ');
  });
}
