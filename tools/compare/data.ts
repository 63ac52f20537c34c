import { closeSync, openSync, readSync } from 'node:fs';
import type { Job } from './jobs.ts';

export type Floats = Float64Array | Float32Array;

/** A fresh copy of the shared data. `skip` is 0 for x, and 7 for y. */
export function input(job: Job, length: number, skip: number): Floats {
  const values = new Float64Array(length);
  const file = openSync(process.env.COMPARE_DATA as string, 'r');
  readSync(file, values, 0, values.byteLength, 8 * skip);
  closeSync(file);
  return job.dtype === 'float32' ? new Float32Array(values) : values;
}

/** Written once, so that no call pays for the first touch of its pages. */
export function output(job: Job): Floats {
  return new (job.dtype === 'float32' ? Float32Array : Float64Array)(job.n).fill(1);
}

/** The strides of the job's shape and order, over every `step`th element. */
export function stridesOf({ shape, order }: Job, step: number): number[] {
  if (shape.length === 1) return [step];
  return order === 'row-major' ? [shape[1] * step, step] : [step, shape[0] * step];
}

/** A quarter of the values become NaN, for the routines that count them. */
export function withGaps<T extends Floats>(values: T): T {
  for (let i = 0; i < values.length; i++) if (values[i] > 1.25) values[i] = NaN;
  return values;
}

/** A result's values in row-major order. */
export interface Values {
  length: number;
  at(index: number): unknown;
}

export function scalar(value: unknown): Values {
  return { length: 1, at: () => value };
}

export function strided(data: ArrayLike<unknown>, shape: readonly number[], strides: readonly number[]): Values {
  const [rows, columns = 1] = shape;
  return {
    length: rows * columns,
    at: (i) => data[Math.floor(i / columns) * strides[0] + (i % columns) * (strides[1] ?? 0)],
  };
}
