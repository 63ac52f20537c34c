import { input, scalar } from '../data.ts';
import type { Family } from '../family.ts';
import { job } from '../jobs.ts';

type Solver = (...args: unknown[]) => {
  x: never;
  value: number;
  params: number[] & { k: number };
  at(t: number): number[];
};

const decay = (x: number, [a, k, c]: number[]): number => a * Math.exp(-k * x) + c;

/** For each job: its routine, its points, and a call that gives one number of the answer. SciPy's side is in solvers.py. */
// biome-ignore format: a job on each line
const CALLS: Record<string, [string, number, (solve: Solver, x: Float64Array, y: Float64Array) => number]> = {
  'a cubic': ['optimize/root', 1, (solve) => solve((x: number) => x * x * x - 2 * x - 5, [0, 4]).x],
  "Rosenbrock's valley": ['optimize/minimize', 1, (solve) => 1 + solve(([x, y]: number[]) => (1 - x) ** 2 + 100 * (y - x * x) ** 2, [-1.2, 1]).value],
  'the same, as residuals': ['optimize/least-squares', 1, (solve) => solve(([x, y]: number[]) => [10 * (y - x * x), 1 - x], [-1.2, 1]).params[0]],
  'a decay, as a function of 50 points': ['optimize/curve-fit', 50, (solve, x, y) => solve(decay, x, y, [1, 1, 1]).params[1]],
  'a decay, as a formula of 10^5 points': ['optimize/curve-fit', 1e5, (solve, x, y) => solve('a * exp(-k * x) + c', x, y, { a: 1, k: 1, c: 1 }).params.k],
  'a smooth function': ['integrate/quad', 1, (solve) => solve((x: number) => Math.exp(-x) * Math.cos(x), 0, 3).value],
  'a bell, over the whole line': ['integrate/quad', 1, (solve) => solve((x: number) => Math.exp(-x * x), -Infinity, Infinity).value],
  'a singular end': ['integrate/quad', 1, (solve) => solve((x: number) => Math.cos(x) / Math.sqrt(x), 0, 1).value],
  'an epidemic': ['integrate/ode', 1, (solve) => solve((_t: number, [s, i]: number[]) => [-0.3 * s * i, 0.3 * s * i - 0.1 * i], [0, 160], [0.999, 0.001]).at(160)[0]],
  "Robertson's reactions, stiff": ['integrate/ode', 1, (solve) => solve((_t: number, [a, b, c]: number[]) => [1e4 * b * c - 0.04 * a, 0.04 * a - 1e4 * b * c - 3e7 * b * b, 3e7 * b * b], [0, 40], [1, 0, 0], { method: 'stiff' }).at(40)[0]],
};

export default {
  jobs: Object.entries(CALLS).map(([layout, [path, n]]) => job('solvers', path, layout, n)),
  peers: [],
  columns: [['SciPy', 'NumPy', 'native']],
  entry(library, work, load) {
    if (library !== 'numlet') return null;
    const x = input(work, work.n, 0).map((value) => 4 * (value - 0.5));
    const y = input(work, work.n, 7).map((noise, i) => decay(x[i], [3, 0.7, 0.5]) + 0.01 * (noise - 1));
    // SciPy's defaults give fewer digits, so only two are compared.
    return {
      call: [CALLS[work.layout][2], load(work.path), x, y],
      read: (value) => scalar(Math.round(100 * (value as number))),
    };
  },
} satisfies Family;
