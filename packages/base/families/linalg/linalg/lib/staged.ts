// The scaled copy, in WebAssembly. What lies outside its memory crosses a tile at a time, by the engine's own block copy.
import { copyBlock, denseLike, type Room } from '@numlet/base-wasm';
import type { Kernels } from './kernels.js';
import { loops } from './loops.js';

const SIDE = 256;

/** A tile, and the scales of its rows and columns. */
export const STAGE_LENGTH = SIDE * (SIDE + 2);

/** Below this many elements a loop is quicker. */
const FEW = 512;

/** `stage` is where STAGE_LENGTH free elements start in `data`, which is the room's view. */
export function stagedCopy(room: Room<Float64Array>, data: Float64Array, stage: number): Kernels['copy'] {
  const [atDown, atAcross, atTile] = [stage, stage + SIDE, stage + 2 * SIDE];
  return (x, y, down, across) => {
    if (x.rows * x.columns < FEW || x.columns === 1 || (x.data !== data && y.data !== data)) {
      loops.copy(x, y, down, across);
      return;
    }
    for (let i = 0; i < x.rows; i += SIDE) {
      for (let j = 0; j < x.columns; j += SIDE) {
        const [m, n] = [Math.min(SIDE, x.rows - i), Math.min(SIDE, x.columns - j)];
        for (let k = 0; k < m; k++) data[atDown + k] = down.get(i + k);
        for (let k = 0; k < n; k++) data[atAcross + k] = across.get(j + k);
        const from = x.data === data ? x.block(i, j) : denseLike(x, m, n, data, atTile);
        const to = y.data === data ? y.block(i, j) : { data, stride1: 1, stride2: m, offset: atTile };
        if (x.data !== data) copyBlock(m, n, from, 0, 0, x, i, j);
        // biome-ignore format: the operands, side by side
        room.c.numlet_linalg_copy(
          m, n,
          room.at(from.offset), from.stride1, from.stride2,
          room.at(to.offset), to.stride2,
          room.at(atDown), 1, room.at(atAcross), 1,
        );
        if (y.data !== data) copyBlock(m, n, y, i, j, to, 0, 0);
      }
    }
  };
}
