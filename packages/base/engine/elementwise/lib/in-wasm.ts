import { copyBlock, denseLike, type Floats, type Instance, type Matrix, portable } from '@numlet/base-wasm';

type Kernel = (M: number, N: number, ...operands: (number | Floats)[]) => boolean;

/** The elements of each operand that are copied at once: they stay in the cache until they are used. As in parameters.h. */
const TILE = 2048;

function tiled(instance: Instance, name: string, Type: Float64ArrayConstructor | Float32ArrayConstructor): Kernel {
  return (M, N, ...args) => {
    const operands: Matrix[] = [];
    for (let k = 0; k < args.length; k += 4) {
      operands.push({ data: args[k], stride1: args[k + 1], stride2: args[k + 2], offset: args[k + 3] } as Matrix);
    }
    const out = operands.pop() as Matrix;
    const room = instance.reserve<Floats>(Type, TILE * operands.length);
    if (!room) return false;
    // These kernels allocate nothing, so the view lasts. The results replace the first input.
    const data = room.view();
    const columns = Math.min(N, TILE);
    const rows = Math.floor(TILE / columns);
    for (let i = 0; i < M; i += rows) {
      for (let j = 0; j < N; j += columns) {
        const m = Math.min(rows, M - i);
        const n = Math.min(columns, N - j);
        for (const [k, x] of operands.entries()) {
          // The first tile is the largest, and a repeated number stays where no result replaces it.
          const isInPlace = k > 0 && i + j > 0 && x.stride1 === 0 && x.stride2 === 0;
          if (!isInPlace) copyBlock(m, n, denseLike(out, m, n, data, k * TILE), 0, 0, x, i, j);
        }
        room.c[name](room.at(0), m * n);
        copyBlock(m, n, out, i, j, denseLike(out, m, n, data, 0), 0, 0);
      }
    }
    return true;
  };
}

/** The WebAssembly of a function whose addon is shared. Its manifest lists numlet_tile_d<name> and numlet_tile_s<name>. */
export function inWasm(name: string, bytes: string, crossover: number): { crossover: number; load(): object | null } {
  return portable(bytes, crossover, (instance) => ({
    [`${name}_float64`]: tiled(instance, `numlet_tile_d${name}`, Float64Array),
    [`${name}_float32`]: tiled(instance, `numlet_tile_s${name}`, Float32Array),
  }));
}

/** The same for functions that work in float64 whatever their data. The copies convert, so the manifest lists only numlet_tile_d<name>. */
export function inWasmAsFloat64(names: readonly string[], bytes: string, crossover: number): ReturnType<typeof inWasm> {
  return portable(bytes, crossover, (instance) => {
    const kernels: Record<string, Kernel> = {};
    for (const name of names)
      kernels[`${name}_float64`] = kernels[`${name}_float32`] = tiled(instance, `numlet_tile_d${name}`, Float64Array);
    return kernels;
  });
}
