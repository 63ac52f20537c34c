// Gives a whole block to the interpreter in C, which loads, computes and stores on all threads.
import type { Block } from '@numlet/base-traverse';
import { bitsOf, type NativeKernels } from './addon.js';
import type { Arithmetic } from './operations.js';
import { type Program, STORE } from './program.js';

/** As in formulas.h. A larger program has its tiles loaded by JavaScript. */
export const MAX_INSTRUCTIONS = 1024;
export const MAX_SINKS = 4;
const MAX_REGISTERS = 256;
const MAX_INPUTS = 32;
const MAX_KERNELS = 16;

/** The storages that C reads, as formula_type_t. It writes the first three. */
export const TYPES: Readonly<Record<string, number | undefined>> = {
  float64: 0,
  float32: 1,
  bool: 2,
  int8: 3,
  uint8: 4,
  uint8c: 4,
  int16: 5,
  uint16: 6,
  int32: 7,
  uint32: 8,
};

/** A program with the values of its scalars. */
export interface Job {
  readonly program: Program;
  readonly arithmetic: Arithmetic;
  readonly scalars: Float64Array;
}

function addArray(args: unknown[], x: Block): void {
  args.push(TYPES[x.storage], x.data, x.stride1, x.stride2, x.offset);
}

/** `outputs` has the array of a store, or the values and the errors of each fold. False declines the block. */
export function runNatively(
  kernels: NativeKernels,
  { program, arithmetic, scalars }: Job,
  M: number,
  N: number,
  inputs: readonly Block[],
  outputs: readonly Block[],
): boolean {
  const { registers, code, operations, callees, sinks } = program;
  if (operations.length > MAX_INSTRUCTIONS || registers > MAX_REGISTERS) return false;
  if (inputs.length > MAX_INPUTS || callees.length > MAX_KERNELS) return false;
  // biome-ignore format: each list with its length
  const args: unknown[] = [
    M, N, bitsOf(arithmetic), registers,
    operations.length, code, 1, 0,
    program.scalars.length, scalars, 1, 0,
    callees.length,
  ];
  for (const callee of callees) {
    const handle = callee.handle(arithmetic);
    if (!handle) return false;
    args.push(handle);
  }
  args.push(inputs.length);
  for (const x of inputs) addArray(args, x);
  args.push(sinks.length);
  for (let s = 0; s < sinks.length; s++) {
    args.push(sinks[s].kind, sinks[s].source);
    addArray(args, outputs[2 * s]);
    if (sinks[s].kind !== STORE) addArray(args, outputs[2 * s + 1]);
  }
  return kernels.pass(...args);
}
