import { hasWasm } from '@numlet/base-native/internal';

type Exports = Record<string, (...args: (number | bigint)[]) => number>;
type Raw = Exports & { memory: { buffer: ArrayBuffer } };
type Maker<T> = { new (buffer: ArrayBuffer, byteOffset: number, length: number): T; BYTES_PER_ELEMENT: number };

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Raw };
};

/** A module's memory never shrinks, so one that has grown beyond this is not kept. */
const KEPT_BYTES = 2 ** 25;

/** Elements in a module's memory, for one call of a kernel. */
export interface Room<T> {
  /** The C functions. */
  readonly c: Exports;
  /** The address of an element. */
  at(index: number): number;
  /** The elements. Ask again after each call of C, as growing the memory detaches them. */
  view(): T;
}

export interface Instance {
  /**
   * Room for `count` elements, which hold anything, or null if the memory cannot grow. The C can then allocate
   * `spareBytes` without growing it.
   */
  reserve<T>(Type: Maker<T>, count: number, spareBytes?: number): Room<T> | null;
}

function instanceOf(module: object): Instance {
  let kept: Raw | undefined;
  return {
    reserve(Type, count, spareBytes = 0) {
      const bytes = count * Type.BYTES_PER_ELEMENT;
      let c: Raw;
      try {
        c = kept ?? new WebAssembly.Instance(module).exports;
      } catch {
        return null;
      }
      const start = bytes < 2 ** 31 ? c.numlet_reserve(bytes + spareBytes) && c.numlet_reserve(bytes) : 0;
      kept = c.memory.buffer.byteLength > KEPT_BYTES ? undefined : c;
      if (start === 0) return null;
      return {
        c,
        at: (index) => start + index * Type.BYTES_PER_ELEMENT,
        view: () => new Type(c.memory.buffer, start, count),
      };
    },
  };
}

/** What an `Addon` takes: kernels that are compiled, at once, by the first call that gains from them. */
export function portable<Kernels>(
  hex: string,
  crossover: number,
  adapt: (instance: Instance) => Kernels,
): { crossover: number; load(): Kernels | null } {
  let kernels: Kernels | null | undefined;
  const compile = (): Kernels | null => {
    try {
      const bytes = new Uint8Array(hex.length / 2);
      for (let i = 0; i < bytes.length; i++) bytes[i] = Number.parseInt(hex.slice(2 * i, 2 * i + 2), 16);
      return adapt(instanceOf(new WebAssembly.Module(bytes)));
    } catch {
      return null;
    }
  };
  return { crossover, load: () => (kernels === undefined ? (kernels = hasWasm() ? compile() : null) : kernels) };
}
