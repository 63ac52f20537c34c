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
  /** The names of the namespaces directly inside it. */
  inner: string[];
}

const parentOf = (path: string): string => path.replace(/\/?[^/]+$/, '');

const depthOf = (pkg: Package): number => pkg.path.split('/').length;

function homesOf(pkg: Package): string[] {
  if (pkg.path.startsWith(`${DISTS}/`)) return [DISTS, SHORT_DISTS].map((to) => parentOf(pkg.path).replace(DISTS, to));
  return PATHS.filter((path) => pkg.path.startsWith(`${path}/`))
    .sort((a, b) => b.length - a.length)
    .slice(0, 1);
}

/** A path and those above it, short of the root. */
const lineOf = (path: string): string[] => (path ? [path, ...lineOf(parentOf(path))] : []);

/** The root, then each namespace that has a routine in or below it. */
export function namespacesOf(all: readonly Package[]): Namespace[] {
  const homes = new Map(all.map((pkg) => [pkg, homesOf(pkg)]));
  const paths = [...new Set([...homes.values()].flat().flatMap(lineOf))].sort();
  return ['', ...paths].map((path) => {
    const inner = paths.filter((other) => parentOf(other) === path).map((other) => other.replace(/.*\//, ''));
    const routines = new Map<string, Package>();
    const types = new Map<string, Package>();
    const members = all.filter((other) => homes.get(other)?.includes(path) || ALSO[path]?.test(other.path));
    for (const pkg of members.sort((a, b) => depthOf(a) - depthOf(b))) {
      const name = routineName(pkg);
      if (!name) throw new Failure(`${pkg.path}: lib/index.ts needs \`export { name as default, name }\``);
      // Of namesakes the outer one is meant: `mean` in stats is stats/mean, and not stats/strided/mean.
      if (depthOf(routines.get(name) ?? pkg) < depthOf(pkg)) continue;
      if (routines.has(name) || inner.includes(name)) {
        throw new Failure(`${pkg.path}: numlet/${path} has a member named ${name} already`);
      }
      routines.set(name, pkg);
      for (const type of TYPES[pkg.path] ?? []) types.set(type, pkg);
    }
    return { path, routines, types, inner };
  });
}
