import { type Instance, portable, type Room } from '@numlet/base-wasm';
import { bytes } from './generated/wasm.js';
import { gather, inputExtent, outputExtent, scatter } from './lanes.js';
import type { Kernels } from './types.js';

/** About so many floats are copied in at a time, which stay in the cache. */
const TILE = 2 ** 13;

const NO_TABLE = /* @__PURE__ */ new Float64Array(0);

/** A room, its floats, and the table that they start with. */
interface Space {
  room: Room<Float64Array>;
  memory: Float64Array;
  table: Float64Array;
}

/**
 * Makes what gives room for a table and more floats. Calls at one length share a space, which saves copying the table
 * and touching new pages. It is held weakly, as it may be larger than a module's memory is allowed to stay.
 */
function spacesOf(instance: Instance): (table: Float64Array, floats: number) => Space | null {
  // A WeakRef pins its target until the script yields, so one holder serves for space after space.
  let weak: WeakRef<{ space?: Space }> | undefined;
  return (table, floats) => {
    let holder = weak?.deref();
    if (!holder) weak = new WeakRef((holder = {}));
    if (holder.space?.table === table && holder.space.memory.length >= floats) return holder.space;
    holder.space = undefined;
    const room = instance.reserve<Float64Array>(Float64Array, floats);
    if (!room) return null;
    holder.space = { room, memory: room.view(), table };
    holder.space.memory.set(table);
    return holder.space;
  };
}

function kernelsOf(instance: Instance): Kernels {
  const spaceFor = spacesOf(instance);

  // biome-ignore format: the operands, side by side
  const transform: Kernels['transform'] = (
    kind, n, count,
    tableLength, table, _strideTable, _offsetTable,
    dataX, strideX1, strideX2, offsetX,
    dataY, strideY1, strideY2, offsetY,
  ) => {
    const input = inputExtent(kind, n);
    const output = outputExtent(kind, n);
    const stepX = input.length * input.parts;
    const stepY = output.length * output.parts;
    const tile = Math.min(count, Math.ceil(TILE / stepX));
    const atY = tableLength + tile * stepX + ((tile * stepX) % 2);
    const space = spaceFor(table, atY + tile * stepY);
    if (!space) return false;
    const { room } = space;
    const x = { data: dataX, stride1: strideX1, stride2: strideX2, offset: offsetX };
    const y = { data: dataY, stride1: strideY1, stride2: strideY2, offset: offsetY };
    for (let first = 0; first < count; first += tile) {
      const taken = Math.min(tile, count - first);
      for (let i = 0; i < taken; i++) gather(input, x, first + i, space.memory, tableLength + i * stepX);
      if (!room.c.numlet_fourier_rows(kind, n, taken, room.at(0), tableLength, room.at(tableLength), room.at(atY))) return false;
      // If the call has grown the module's memory, the old view of it is empty.
      if (space.memory.length === 0) space.memory = room.view();
      for (let i = 0; i < taken; i++) scatter(output, y, first + i, space.memory, atY + i * stepY);
    }
    return true;
  };

  // biome-ignore format: the operands, side by side
  const convolve: Kernels['convolve'] = (
    N, x, _strideX, _offsetX,
    K, taps, _strideTaps, _offsetTaps,
    count, out, _strideOut, _offsetOut,
    first,
  ) => {
    const tile = Math.min(count, TILE);
    const atOut = 2 * K + tile;
    const space = spaceFor(NO_TABLE, atOut + tile);
    if (!space) return false;
    const { room, memory } = space;
    memory.set(taps);
    for (let done = 0; done < count; done += tile) {
      const taken = Math.min(tile, count - done);
      const start = Math.max(0, first + done - K + 1);
      const piece = x.subarray(start, Math.min(N, first + done + taken));
      memory.set(piece, K);
      room.c.numlet_fourier_convolve(piece.length, room.at(K), K, room.at(0), taken, room.at(atOut), first + done - start);
      out.set(memory.subarray(atOut, atOut + taken), done);
    }
    return true;
  };

  return { transform, convolve };
}

export const inWasm = /* @__PURE__ */ portable<Kernels>(bytes, 192, kernelsOf);
