// Which routine is in which namespace of the whole library, and under what name.
import { type Package, routineName } from './packages.ts';
import { Failure } from './shell.ts';

/** A routine is in the longest of these that its path starts with. An inner one keeps namesakes apart. */
const PATHS = [
  ...[
    'blas',
    'fft',
    'integrate',
    'interpolate',
    'iter',
    'linalg',
    'math',
    'ml',
    'ndarray',
    'optimize',
    'random',
    'signal',
    'simulate',
    'stats',
  ],
  ...['math/base', 'ndarray/base', 'random/array', 'random/base', 'stats/base'],
];

/** stdlib's other namespaces. Each holds the routines directly in its folder. */
const STDLIB_PATHS = [
  ...['array', 'array/base', 'blas/base', 'blas/ext', 'blas/ext/base', 'complex/float32', 'complex/float64'],
  ...['math/base/special', 'math/iter/ops', 'math/iter/sequences', 'math/special', 'number/float64/base'],
  ...['random/iter', 'simulate/iter', 'stats/base/ndarray', 'stats/incr', 'stats/strided'],
];

/** What stdlib calls a routine in the namespace of its folder, where that is not our name for it. Both names serve. */
const STDLIB_NAMES: Readonly<Record<string, string>> = {
  'ndarray/from-scalar': 'scalar2ndarray',
  'ndarray/to-array': 'ndarray2array',
  'random/iter/randu': 'randu',
  'random/iter/uniform': 'uniform',
};

/** The names of inner namespaces that are not those of their folders. They are stdlib's. */
const INNER_NAMES: readonly [pattern: RegExp, name: string][] = [
  [/^(random|simulate)\/iter$/, 'iterators'],
  [/\/pareto-type1$/, 'pareto1'],
  [/\/studentized-range$/, 'tukey'],
];

/** Each folder in this one is a namespace too, as all have a `cdf`. The same tree is at the shorter path. */
const DISTS = 'stats/base/dists';
const SHORT_DISTS = 'stats/dists';

/** Where else people look for a routine. */
const ALSO: Readonly<Record<string, RegExp>> = {
  iter: /^(array\/to-iterator|math\/iter\/.*)$/,
  math: /^complex\//,
  ndarray: /^(array\/(bool|complex\d+)|complex\/.*|blas\/ext\/(linspace|zero-to))$/,
  stats: /^blas\/ext\/(sum|cusum|sort|to-sorted|argsort|diff)$/,
};

/** The types that a namespace exports, by the package that has them. */
const TYPES: Readonly<Record<string, string[]>> = {
  'ndarray/ctor': ['DType', 'NDArray', 'NDArrayLike'],
  'stats/incr/mean': ['AccumulatorState'],
};

export interface Namespace {
  /** Such as `random/base`; `''` for the root. */
  path: string;
  routines: Map<string, Package>;
  types: Map<string, Package>;
  /** The paths of the namespaces directly inside it, by their names there. */
  inner: Map<string, string>;
}

const parentOf = (path: string): string => path.replace(/\/?[^/]+$/, '');

const depthOf = (pkg: Package): number => pkg.path.split('/').length;

function homesOf(pkg: Package): string[] {
  const folder = parentOf(pkg.path);
  if (folder.startsWith(`${DISTS}/`)) return [folder, folder.replace(DISTS, SHORT_DISTS)];
  const ours = PATHS.filter((path) => pkg.path.startsWith(`${path}/`)).sort((a, b) => b.length - a.length);
  const also = Object.keys(ALSO).filter((path) => ALSO[path].test(pkg.path));
  return [...ours.slice(0, 1), ...also, ...(STDLIB_PATHS.includes(folder) ? [folder] : [])];
}

/** The name of a namespace in the one above it. */
export function innerName(path: string): string {
  const folder = path.replace(/.*\//, '').replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
  return INNER_NAMES.find(([pattern]) => pattern.test(path))?.[1] ?? folder;
}

/** A path and those above it, short of the root. */
export const lineOf = (path: string): string[] => (path ? [...lineOf(parentOf(path)), path] : []);

function namespaceOf(path: string, members: readonly Package[], paths: readonly string[]): Namespace {
  const inner = new Map(paths.filter((other) => parentOf(other) === path).map((other) => [innerName(other), other]));
  const routines = new Map<string, Package>();
  const types = new Map<string, Package>();
  for (const pkg of members.toSorted((a, b) => depthOf(a) - depthOf(b))) {
    const own = routineName(pkg);
    if (!own) throw new Failure(`${pkg.path}: lib/index.ts needs \`export { name as default, name }\``);
    const stdlib = parentOf(pkg.path) === path ? STDLIB_NAMES[pkg.path] : undefined;
    for (const name of new Set([own, stdlib ?? own])) {
      // Of namesakes the outer one is meant: `mean` in stats is stats/mean, and not stats/strided/mean.
      if (depthOf(routines.get(name) ?? pkg) < depthOf(pkg)) continue;
      if (routines.has(name) || inner.has(name))
        throw new Failure(`${pkg.path}: numlet/${path} has a member named ${name} already`);
      routines.set(name, pkg);
    }
    for (const type of TYPES[pkg.path] ?? []) types.set(type, pkg);
  }
  return { path, routines, types, inner };
}

/** The root, then each namespace that has a routine in or below it. */
export function namespacesOf(all: readonly Package[]): Namespace[] {
  const members = new Map<string, Package[]>();
  for (const pkg of all) for (const home of homesOf(pkg)) members.set(home, [...(members.get(home) ?? []), pkg]);
  const paths = [...new Set([...members.keys()].flatMap(lineOf))].sort();
  return ['', ...paths].map((path) => namespaceOf(path, members.get(path) ?? [], paths));
}
