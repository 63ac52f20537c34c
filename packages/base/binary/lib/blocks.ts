import type { Block } from '@numlet/base-traverse';
import type { BinarySpec, Numbers, Run } from './types.js';

export type Real = 'float64' | 'float32' | 'int32';

/** A block of numbers: real elements, or one part of complex ones. */
export interface Part extends Pick<Block, 'stride1' | 'stride2' | 'offset'> {
  readonly data: Numbers;
}

/** Rows shorter than this cost more to start than to run, so they are taken by columns. */
const SHORT = 12;
/** So many short rows stay in the cache from one column to the next. */
const STRIP = 128;

function runs(run: Run, M: number, N: number, z: Part, x: Part, y: Part): void {
  const down = N < SHORT && N < M;
  for (let i = 0; i < M; i += down ? STRIP : 1) {
    for (let j = 0; j < (down ? N : 1); j++) {
      // biome-ignore format: the three operands, side by side
      run(
        down ? Math.min(STRIP, M - i) : N,
        z.data, down ? z.stride1 : z.stride2, z.offset + i * z.stride1 + j * z.stride2,
        x.data, down ? x.stride1 : x.stride2, x.offset + i * x.stride1 + j * x.stride2,
        y.data, down ? y.stride1 : y.stride2, y.offset + i * y.stride1 + j * y.stride2,
      );
    }
  }
}

export function realBlock(spec: BinarySpec, storage: Real, M: number, N: number, z: Part, x: Part, y: Part): void {
  const kernel = storage === 'int32' ? undefined : spec.addon?.pick(M * N)?.[storage];
  // biome-ignore format: the three operands, side by side
  const done = kernel?.(
    M, N,
    x.data, x.stride1, x.stride2, x.offset,
    y.data, y.stride1, y.stride2, y.offset,
    z.data, z.stride1, z.stride2, z.offset,
  );
  if (!done) runs(storage === 'float64' ? spec.float64 : (spec[storage] as Run), M, N, z, x, y);
}

/** The real parts of a block, or with k = 1 the imaginary ones. A real block stands for both. */
function part({ storage, data, stride1, stride2, offset }: Block, k: number): Part {
  const width = storage === 'float64' ? 1 : 2;
  return {
    data: data as Numbers,
    stride1: width * stride1,
    stride2: width * stride2,
    offset: width * offset + (k % width),
  };
}

/** A real operand is not given an imaginary part of 0, which would turn infinities to NaN and lose the sign of zeros. */
export function complexBlock(spec: BinarySpec, M: number, N: number, z: Block, x: Block, y: Block): void {
  const { complex, identity } = spec;
  const imaginary = (block: Block, zero: number | undefined): Part =>
    complex || block.storage !== 'float64'
      ? part(block, 1)
      : { data: Float64Array.of(zero as number), stride1: 0, stride2: 0, offset: 0 };
  if (complex && x.storage === y.storage) {
    runs(complex, M, N, part(z, 0), part(x, 0), part(y, 0));
  } else {
    realBlock(spec, 'float64', M, N, part(z, 0), part(x, 0), part(y, 0));
    realBlock(spec, 'float64', M, N, part(z, 1), imaginary(x, -0), imaginary(y, identity));
  }
}
