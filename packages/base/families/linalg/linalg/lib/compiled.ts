// The kernels in C, in the addon or in WebAssembly.
import { Addon } from '@numlet/base-native';
import { type Instance, portable } from '@numlet/base-wasm';
import { bytes } from './generated/wasm.js';
import type { Kernels, SecularKernels } from './kernels.js';
import { loops } from './loops.js';
import type { Matrix } from './matrix.js';
import { STAGE_LENGTH, stagedCopy } from './staged.js';

type Functions = Record<Exclude<keyof Kernels, 'secular'> | keyof SecularKernels, (...args: unknown[]) => unknown>;

/** The arguments that stand for a matrix or a vector. */
type Passing = (x: Matrix) => unknown[];

function kernelsOver(c: Functions, strided: Passing, columns: Passing, vector: Passing): Kernels {
  return {
    ...loops,
    product: (alpha, a, b, beta, out) =>
      c.product(out.rows, out.columns, a.columns, alpha, ...strided(a), ...strided(b), beta, ...strided(out)),
    eliminate: (a, pivots) => c.eliminate(a.rows, a.columns, ...columns(a), ...vector(pivots)),
    exchange: (a, pivots) => c.exchange(a.rows, a.columns, pivots.rows, ...columns(a), ...vector(pivots)),
    substitute: (l, b, unit) => c.substitute(b.rows, b.columns, +unit, ...strided(l), ...strided(b)),
    reflect: (a, taus) => c.reflect(a.rows, a.columns, taus.rows, ...columns(a), ...vector(taus)),
    symmetric: (a, vectors) => c.symmetric(a.rows, ...columns(a), ...columns(vectors)),
    bidiagonal: (tau, a, vectors, v) =>
      c.bidiagonal(a.rows, a.columns, tau, ...columns(a), ...columns(vectors), ...vector(v)),
    rotate: (a, sweeps) =>
      c.rotate(a.rows, a.columns, sweeps.rows, ...columns(a), ...vector(sweeps)) || loops.rotate(a, sweeps),
    residual: (a, x, r, g) => c.residual(a.rows, a.columns, ...columns(a), ...columns(x), ...columns(r), ...columns(g)),
  };
}

export function nativeKernels(c: Functions): Kernels {
  const matrix: Passing = (x) => [x.data, x.stride1, x.stride2, x.offset];
  const vector: Passing = (x) => [x.data, x.stride1, x.offset];
  return {
    ...kernelsOver(c, matrix, matrix, vector),
    copy: (x, y, down, across) =>
      c.copy(x.rows, x.columns, ...matrix(x), ...matrix(y), ...vector(down), ...vector(across)),
    magnitudes: (x, weights, sums) =>
      c.magnitudes(x.rows, x.columns, ...matrix(x), ...vector(weights), ...vector(sums)),
    secular: {
      roots: (squared, equation) => c.roots(equation.rows, +squared, ...matrix(equation)),
      directions: (squared, unit, terms, roots, out) =>
        c.directions(out.rows, out.columns, +squared, unit, ...matrix(terms), ...matrix(roots), ...matrix(out)),
    },
  };
}

/** The most that the C allocates: the partial sums and the panels of a product. So the memory never moves in a call. */
const SPARE_BYTES = 6e6;

/** Elements in the module's memory, and kernels that work on them in place; null if the memory cannot grow. */
export function wasmMemory(instance: Instance, length: number): [Float64Array, Kernels] | null {
  const room = instance.reserve(Float64Array, length + STAGE_LENGTH, SPARE_BYTES);
  if (!room) return null;
  const c = Object.fromEntries(Object.keys(loops).map((name) => [name, room.c[`numlet_linalg_${name}`]]));
  const kernels = kernelsOver(
    c as Functions,
    (x) => [room.at(x.offset), x.stride1, x.stride2],
    (x) => [room.at(x.offset), x.stride2],
    (x) => [room.at(x.offset)],
  );
  const data = room.view();
  return [data, { ...kernels, copy: stagedCopy(room, data, length) }];
}

/** Its work is about the number of multiplications. */
export const addon = /* @__PURE__ */ new Addon<Functions | Instance>(
  import.meta,
  '@numlet/base-linalg',
  2000,
  /* @__PURE__ */ portable(bytes, 8000, (instance) => instance),
);
