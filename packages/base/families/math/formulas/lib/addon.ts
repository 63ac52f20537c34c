import { Addon } from '@numlet/base-native';
import { type Floats, type Instance, portable } from '@numlet/base-wasm';
import { bytes } from './generated/wasm.js';
import type { Arithmetic } from './operations.js';
import { type Program, WORDS } from './program.js';

/** Registers of a given length, side by side in `data`, and the interpreter in C for them. */
export interface Machine {
  readonly data: Floats;
  /** Runs `count` instructions from the `first`, none of them a call, on n elements. */
  run(first: number, count: number, n: number): void;
}

/** src/addon.c describes the arguments. */
export interface NativeKernels {
  pass(...args: unknown[]): boolean;
  interpret(...args: unknown[]): boolean;
}

export interface WasmKernels {
  /** Null if the memory cannot grow. */
  machineFor(program: Program, arithmetic: Arithmetic, length: number): Machine | null;
}

export const bitsOf = (arithmetic: Arithmetic): number => (arithmetic === 'float64' ? 64 : 32);

function wasmKernels(instance: Instance): WasmKernels {
  return {
    machineFor({ code, registers }, arithmetic, length) {
      const size = registers * length;
      // The code follows the registers. The interpreter allocates nothing, so the view lasts.
      const room = instance.reserve<Floats>(arithmetic === 'float64' ? Float64Array : Float32Array, size + code.length);
      if (!room) return null;
      const data = room.view();
      const start = room.at(size);
      new Int32Array(data.buffer, start).set(code);
      const interpret = room.c.numlet_formula_interpret;
      const bits = bitsOf(arithmetic);
      return {
        data,
        run: (first, count, n) => interpret(bits, start + 4 * WORDS * first, count, room.at(0), registers, length, n),
      };
    },
  };
}

export const addon: Addon<NativeKernels | WasmKernels> = /* @__PURE__ */ new Addon<NativeKernels | WasmKernels>(
  import.meta,
  '@numlet/base-formulas',
  32,
  /* @__PURE__ */ portable(bytes, 256, wasmKernels),
);
