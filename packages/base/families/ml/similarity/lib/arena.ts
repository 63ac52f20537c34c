import { Addon } from '@numlet/base-native';
import { type Instance, portable } from '@numlet/base-wasm';
import { type Functions, kernelsOver, nativeKernels } from './compiled.js';
import { bytes } from './generated/wasm.js';
import type { NeighbourKernels } from './kernels.js';
import { loops } from './loops.js';
import { type Maker, type Memory, ORDINARY } from './points.js';

const inWasm = () => portable(bytes, 10_000, (instance) => instance);

/** Its work is the number of differences that a plain loop would take. */
export const addon = /* @__PURE__ */ new Addon<Functions | Instance>(
  import.meta,
  '@numlet/base-similarity',
  1000,
  /* @__PURE__ */ inWasm(),
);

/** The memory of one call, and the kernels that can reach it. */
export interface Arena extends Memory {
  readonly kernels: NeighbourKernels;
  /** Where the next array goes, in WebAssembly. Setting it back frees what was taken since. */
  top: number;
}

/** What a call asks of its arena. */
export interface Needs {
  work: number;
  /** The bytes of all the arrays that it takes, if it can reach none of the user's. */
  bytes: number;
  /** The length of a point, and the number of centres: the C allocates by these. */
  d: number;
  centers?: number;
  /** Whether the arrays outlast the call. WebAssembly's memory is otherwise shared by all calls. */
  lasting?: boolean;
}

const ALIGNMENT = 64;
const MOST_ARRAYS = 32;

/** The most that the C allocates, so that the memory never moves in a call: tiles, a few points, and staged centres. */
function spareBytes({ d, centers = 0 }: Needs): number {
  return 4e6 + 64 * d + (centers && 400 * (d + centers) + 4 * centers * d);
}

function wasmArena(instance: Instance | null, needs: Needs): Arena | undefined {
  const room = instance?.reserve(Uint8Array, needs.bytes + MOST_ARRAYS * ALIGNMENT, spareBytes(needs));
  if (!room) return;
  const { buffer, byteOffset, length: capacity } = room.view();
  const functionFor = (name: string) => room.c[`numlet_similarity_${name}`];
  return {
    kernels: kernelsOver(Object.keys(loops), functionFor, (array) => [array.byteOffset]),
    top: 0,
    reaches: (data) => data.buffer === buffer,
    take<T>(Type: Maker<T>, length: number): T {
      const start = this.top;
      this.top += Math.ceil((length * Type.BYTES_PER_ELEMENT) / ALIGNMENT) * ALIGNMENT;
      if (this.top > capacity) throw new Error('numlet: an arena is too small, which is a fault of the library');
      return new Type(buffer, byteOffset + start, length);
    },
  };
}

/** None of a user's code, such as a getter, may run while one that is not lasting is in use. */
export function arenaFor(needs: Needs): Arena {
  const compiled = addon.pick(needs.work);
  if (compiled && !('reserve' in compiled)) return { ...ORDINARY, top: 0, kernels: nativeKernels(compiled) };
  const instance = compiled && (needs.lasting ? inWasm().load() : (compiled as Instance));
  return wasmArena(instance, needs) ?? { ...ORDINARY, top: 0, kernels: loops };
}
