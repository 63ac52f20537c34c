// The interpreter whose tiles JavaScript loads and stores. Runs of arithmetic go to C if it is there, as an addon or as
// WebAssembly, and each other instruction to its function's own loop.

import { convert } from '@numlet/base-blocks';
import type { Part } from '@numlet/base-elementwise';
import type { Block } from '@numlet/base-traverse';
import type { Floats } from '@numlet/base-wasm';
import { bitsOf, type Machine, type NativeKernels, type WasmKernels } from './addon.js';
import { foldTile as foldTile32 } from './generated/folds.float32.js';
import { foldTile } from './generated/folds.float64.js';
import { type Job, MAX_INSTRUCTIONS } from './native.js';
import type { Arithmetic } from './operations.js';
import { CALL, STORE, SUM, WORDS } from './program.js';

/** Long enough to repay a call of C, and short enough for the registers to stay in the cache. */
const TILE = 2048;
/** The elements of all registers, beyond which the tiles get shorter. */
const ROOM = 2 ** 17;
/** As FORMULA_GROUP. */
const GROUP = 8;

const padded = (n: number): number => Math.ceil(n / GROUP) * GROUP;

/** No user's code runs while the registers are in use, so all calls can share them. */
const kept: Partial<Record<Arithmetic, Floats>> = {};

function registersOf(arithmetic: Arithmetic, size: number): Floats {
  const old = kept[arithmetic];
  if (old && old.length >= size) return old;
  const data = new (arithmetic === 'float64' ? Float64Array : Float32Array)(size);
  if (size <= ROOM) kept[arithmetic] = data;
  return data;
}

function machineOf(kernels: NativeKernels | WasmKernels, { program, arithmetic }: Job, length: number): Machine | null {
  if ('machineFor' in kernels) return kernels.machineFor(program, arithmetic, length);
  const { code, registers } = program;
  const data = registersOf(arithmetic, registers * length);
  const bits = bitsOf(arithmetic);
  return {
    data,
    run: (first, count, n) => kernels.interpret(bits, count, code, 1, WORDS * first, registers, length, data, 1, 0, n),
  };
}

function execute({ program, arithmetic }: Job, machine: Machine | null, parts: readonly Part[], n: number): void {
  const { code, operations } = program;
  for (let k = 0; k < operations.length; ) {
    const first = k;
    while (machine && k < operations.length && code[WORDS * k] < CALL && k - first < MAX_INSTRUCTIONS) k++;
    if (machine && k > first) {
      machine.run(first, k - first, padded(n));
    } else {
      const at = WORDS * k;
      const loop = operations[k++].loops[arithmetic];
      loop(1, n, parts[code[at + 1]], parts[code[at + 2]], parts[code[at + 3]], parts[code[at + 4]]);
    }
  }
}

const blockAt = (
  storage: Block['storage'],
  data: Block['data'],
  stride1: number,
  stride2: number,
  offset: number,
): Block => ({
  storage,
  data,
  stride1,
  stride2,
  offset,
});

const cornerOf = (x: Block, i: number, j: number): Block =>
  blockAt(x.storage, x.data, x.stride1, x.stride2, x.offset + i * x.stride1 + j * x.stride2);

/** The arguments are those of `runNatively`. */
export function interpret(
  kernels: NativeKernels | WasmKernels | null,
  job: Job,
  M: number,
  N: number,
  inputs: readonly Block[],
  outputs: readonly Block[],
): void {
  const { program, arithmetic, scalars } = job;
  const most = Math.min(TILE, padded(ROOM / program.registers / 2));
  const width = Math.min(N, most);
  const height = Math.min(M, Math.floor(most / width));
  const length = padded(width * height);
  const machine = kernels && machineOf(kernels, job, length);
  const data = machine?.data ?? registersOf(arithmetic, program.registers * length);
  const parts: Block[] = [];
  for (let r = 0; r < program.registers; r++) parts.push(blockAt(arithmetic, data, 0, 1, r * length));
  for (let k = 0, r = inputs.length; k < program.scalars.length; k++, r++)
    data.fill(scalars[k], r * length, (r + 1) * length);
  const fold = arithmetic === 'float64' ? foldTile : foldTile32;

  for (let i = 0; i < M; i += height) {
    for (let j = 0; j < N; j += width) {
      const rows = Math.min(height, M - i);
      const columns = Math.min(width, N - j);
      for (let k = 0; k < inputs.length; k++)
        convert(rows, columns, blockAt(arithmetic, data, columns, 1, k * length), cornerOf(inputs[k], i, j));
      execute(job, machine, parts as Part[], rows * columns);
      for (let s = 0; s < program.sinks.length; s++) {
        const { kind, source } = program.sinks[s];
        const out = cornerOf(outputs[2 * s], i, j);
        if (kind === STORE) {
          convert(rows, columns, out, blockAt(arithmetic, data, columns, 1, source * length));
        } else {
          const [values, errors] = [out.data, outputs[2 * s + 1].data] as Float64Array[];
          fold(
            kind === SUM,
            rows,
            columns,
            data,
            source * length,
            values,
            errors,
            out.stride1,
            out.stride2,
            out.offset,
          );
        }
      }
    }
  }
}
