// How each library is asked for a case. One that has no routine for it is not asked: no upper tail is taken as 1 - p.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import { readJson, root, run } from '../lib/shell.ts';
import { answer, type Case } from '../testing/probability.ts';

type Numeric = (...args: number[]) => number;

/** For each case a number, null for a failure, or undefined where the library has no such routine. */
export interface Answers {
  name: string;
  version: string;
  values: (number | null | undefined)[];
}

interface Library {
  name: string;
  version: string;
  ask(item: Case): number | undefined;
}

/** A call that takes longer than this has failed. */
const PATIENCE_MS = 1000;

const peers = join(root, 'tools/compare');
const require = createRequire(join(peers, 'package.json'));

const versionOf = (name: string): string =>
  readJson<{ version: string }>(join(peers, 'node_modules', name, 'package.json')).version;

const pathOf = (routine: string): string =>
  `${routine.includes('/') ? 'stats/base/dists' : 'math/base/special'}/${routine}`;

/** Such as `t/cdf.upper`. */
const keyOf = ({ routine, variant }: Case): string => (variant ? `${routine}.${variant}` : routine);

/** Loads a module for each routine beforehand, as the time limit could leave one half loaded. */
function modulesOf(
  cases: readonly Case[],
  nameOf: (path: string) => string,
): Record<string, ReturnType<typeof require>> {
  const routines = [...new Set(cases.map(({ routine }) => routine))];
  return Object.fromEntries(routines.map((routine) => [routine, require(nameOf(pathOf(routine)))]));
}

export function numlet(cases: readonly Case[]): Library {
  const modules = modulesOf(cases, (path) => `@numlet/${path.replaceAll('/', '-')}`);
  const ask = (item: Case): number => answer(modules[item.routine], item);
  return { name: 'numlet', version: readJson<{ version: string }>(join(root, 'package.json')).version, ask };
}

export function stdlib(cases: readonly Case[]): Library {
  const modules = modulesOf(cases, (path) => `@stdlib/${path.replace(/(?<=dists\/\w+)\/.*/, '')}`);
  const ask = ({ routine, variant, args }: Case): number | undefined => {
    const [, kind] = routine.split('/');
    if (!kind) return modules[routine](...args);
    return variant === 'upper' ? undefined : modules[routine][variant + kind]?.(...args);
  };
  return { name: 'stdlib', version: versionOf('@stdlib/stats'), ask };
}

export function jstat(): Library {
  const { jStat } = require('jstat');
  const functions: Record<string, Numeric> = {
    gamma: jStat.gammafn,
    gammaln: jStat.gammaln,
    beta: jStat.betafn,
    betaln: jStat.betaln,
    erf: jStat.erf,
    erfc: jStat.erfc,
    erfcinv: jStat.erfcinv,
    gammainc: (x, a) => jStat.lowRegGamma(a, x),
    gammaincinv: jStat.gammapinv,
    betainc: jStat.ibeta,
    betaincinv: jStat.ibetainv,
    factorial: jStat.factorial,
    factorialln: jStat.factorialln,
    binomcoef: jStat.combination,
    binomcoefln: jStat.combinationln,
  };
  const names: Record<string, string> = { t: 'studentt', f: 'centralF', hypergeometric: 'hypgeom' };
  const ask = ({ routine, variant, args }: Case): number | undefined => {
    const [name, kind] = routine.split('/');
    const [x, a, b] = args as number[];
    if (variant) return undefined;
    // Its gamma functions are for positive arguments.
    if (!kind) return x < 0 && /^(gamma|factorial)/.test(name) ? undefined : functions[name]?.(...(args as number[]));
    const own = name === 'gamma' ? [x, a, 1 / b] : name === 'weibull' ? [x, b, a] : args;
    return jStat[names[name] ?? name][{ pmf: 'pdf', quantile: 'inv' }[kind] ?? kind]?.(...own);
  };
  return { name: 'jstat', version: versionOf('jstat'), ask };
}

export function cephes(): Library {
  const c: Record<string, Numeric> = require('cephes');
  const whole = (...freedoms: number[]): true | undefined => freedoms.every(Number.isInteger) || undefined;
  const calls: Record<string, (...args: number[]) => number | undefined> = {
    gamma: c.gamma,
    gammaln: c.lgam,
    digamma: c.psi,
    beta: c.beta,
    betaln: c.lbeta,
    erf: c.erf,
    erfc: c.erfc,
    gammainc: (x, a) => c.igam(a, x),
    'gammainc.upper': (x, a) => c.igamc(a, x),
    'gammaincinv.upper': (p, a) => c.igami(a, p),
    betainc: (x, a, b) => c.incbet(a, b, x),
    betaincinv: (p, a, b) => c.incbi(a, b, p),
    'normal/cdf': (x, mu, sigma) => c.ndtr((x - mu) / sigma),
    'normal/quantile': (p, mu, sigma) => mu + sigma * c.ndtri(p),
    't/cdf': (x, v) => whole(v) && c.stdtr(v, x),
    't/quantile': (p, v) => whole(v) && c.stdtri(v, p),
    'chisquare/cdf': (x, k) => (k < 1 ? undefined : c.chdtr(k, x)),
    'chisquare/cdf.upper': (x, k) => (k < 1 ? undefined : c.chdtrc(k, x)),
    'chisquare/quantile.upper': (p, k) => (k < 1 ? undefined : c.chdtri(k, p)),
    'f/cdf': (x, a, b) => whole(a, b) && c.fdtr(a, b, x),
    'f/cdf.upper': (x, a, b) => whole(a, b) && c.fdtrc(a, b, x),
    'f/quantile.upper': (p, a, b) => whole(a, b) && c.fdtri(a, b, p),
    'gamma/cdf': (x, shape, rate) => c.gdtr(rate, shape, x),
    'gamma/cdf.upper': (x, shape, rate) => c.gdtrc(rate, shape, x),
    'beta/cdf': (x, a, b) => c.btdtr(a, b, x),
    'beta/quantile': (p, a, b) => c.incbi(a, b, p),
    'binomial/cdf': c.bdtr,
    'binomial/cdf.upper': c.bdtrc,
    'poisson/cdf': c.pdtr,
    'poisson/cdf.upper': c.pdtrc,
  };
  return {
    name: 'cephes',
    version: versionOf('cephes'),
    ask: (item) => calls[keyOf(item)]?.(...(item.args as number[])),
  };
}

export function answersOf({ name, version, ask }: Library, cases: readonly Case[]): Answers {
  const values: Answers['values'] = [];
  // Only a script can be given a time limit. Each one takes the cases that remain.
  const proceed = (): void => {
    while (values.length < cases.length) values.push(ask(cases[values.length]));
  };
  const context = createContext({ proceed });
  while (values.length < cases.length) {
    const before = values.length;
    try {
      runInContext('proceed()', context, { timeout: PATIENCE_MS });
    } catch (error) {
      const isLate = (error as { code?: string }).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
      if (!isLate || values.length === before) values.push(null);
    }
  }
  return { name, version, values };
}

export function scipyAnswers(cases: readonly Case[], dir: string): Answers {
  const file = join(dir, 'scipy.json');
  writeFileSync(file, JSON.stringify(cases.map((item) => [keyOf(item), item.args])));
  run('python3', ['tools/accuracy/peer_scipy.py', file]);
  const { version, values } = JSON.parse(readFileSync(file, 'utf8'));
  return { name: 'SciPy', version, values: values.map((value: unknown) => (value === 'none' ? undefined : value)) };
}
