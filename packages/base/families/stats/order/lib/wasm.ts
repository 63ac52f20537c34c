import { portable } from '@numlet/base-wasm';
import { bytes } from './generated/wasm.js';
import type { Kernels } from './types.js';

/** Only the kernels on one run, which keeps the module small. JavaScript does the rest, in the module's memory. */
export const inWasm = /* @__PURE__ */ portable<Kernels>(bytes, 32, (instance) => ({
  workspace(length, extra) {
    const room = instance.reserve(Float64Array, length + extra);
    if (!room) return;
    const { numlet_order_arrange: arrange, numlet_order_positions: positions } = room.c;
    // These kernels allocate nothing, so the view lasts.
    const [data, start, end] = [room.view(), room.at(0), room.at(length)];
    return {
      data,
      arrange(n, ranks) {
        if (ranks) data.set(ranks, length);
        arrange(start, n, ranks ? end : 0, ranks?.length ?? 0);
      },
      positions: (n) => positions(start, 1, n, end),
    };
  },
}));
