const around = (n: number): number[] => [n - 1, n, n + 1];

/** Lengths on both sides of every vector width, unrolled block and crossover. Crossovers are chosen from these. */
export const LENGTHS: readonly number[] = [
  ...Array.from({ length: 18 }, (_, i) => i + 1),
  ...[24, 32, 48, 64, 96, 128, 192, 256, 384, 512, 1024, 2048].flatMap(around),
];

/** Long enough for a kernel to be split over threads, and a multiple of no vector width. */
export const PARALLEL_LENGTH = 600_011;

export const STRIDES: readonly number[] = [1, -1, 2, -3, 0];

export const SPECIALS: readonly number[] = [NaN, Infinity, -Infinity, 0, -0, Number.MIN_VALUE, Number.MAX_VALUE];

/** A seeded source of numbers in [0, 1), each with 53 random bits. Marsaglia's 32-bit xorshift. */
export function random(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b9) || 1;
  const word = (): number => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state >>> 0;
  };
  return () => ((word() >>> 5) * 2 ** 26 + (word() >>> 6)) / 2 ** 53;
}

/** The positions that a strided call visits. Without an offset, a negative stride starts from the far end. */
export function indices(N: number, stride: number, offset: number = stride < 0 ? (1 - N) * stride : 0): number[] {
  return Array.from({ length: N }, (_, i) => offset + i * stride);
}

/**
 * Lays values out at a stride in a plain array, with `filler` between them and `pad` fillers at each end.
 * With a zero stride the last value is the one that stays.
 */
export function spread<T>(values: readonly T[], stride: number, filler: T, pad = 0): { data: T[]; offset: number } {
  const span = Math.max(values.length - 1, 0) * Math.abs(stride);
  const data = new Array<T>(span + 1 + 2 * pad).fill(filler);
  const offset = pad + (stride < 0 ? span : 0);
  for (let i = 0; i < values.length; i++) data[offset + i * stride] = values[i];
  return { data, offset };
}

/** A get/set array over `data`, of no numlet class. */
export function accessor<T>(data: T[]): { length: number; get(i: number): T; set(value: T, i: number): void } {
  return {
    length: data.length,
    get: (i) => data[i],
    set: (value, i) => {
      data[i] = value;
    },
  };
}
