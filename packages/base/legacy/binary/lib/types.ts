import type { ARITHMETIC, Binary as Elementwise, FLOATING_OR_COMPLEX } from '@numlet/base-elementwise';

export type Numbers = Float64Array | Float32Array | Int32Array;

type Matrix = [data: Numbers, stride1: number, stride2: number, offset: number];
type Kernel = (M: number, N: number, ...operands: [...Matrix, ...Matrix, ...Matrix]) => boolean;

/** The addon that `numlet/base/binary/binding.h` defines. It takes x, y and z, and declines a z that overlaps itself. */
export interface BinaryKernels {
  float64: Kernel;
  float32: Kernel;
}

/** A loop over n elements. Each array is followed by its stride and its first index; z is the output. */
export type Run = (
  n: number,
  z: Numbers,
  sz: number,
  iz: number,
  x: Numbers,
  sx: number,
  ix: number,
  y: Numbers,
  sy: number,
  iy: number,
) => void;

export interface BinarySpec {
  name: string;
  scalar(x: number, y: number): number;
  /** Takes every real dtype that the next two do not. */
  float64: Run;
  /** A copy of `float64`, so that V8 tunes each to one kind of array. */
  float32: Run;
  /** Works modulo 2^32. An operation without it is a division: integers give float64, and only y can be a real factor. */
  int32?: Run;
  /** Finds each imaginary part after the real one. Without it, the operation acts on the two parts separately. */
  complex?: Run;
  /** Where there is no `complex`: the zero that, as y, changes no x. */
  identity?: number;
  addon?: { pick(work: number): BinaryKernels | null };
}

/** `Divides` says that integers give float64. */
export type Binary<Divides extends boolean = false> = Elementwise<
  Divides extends true ? typeof FLOATING_OR_COMPLEX : typeof ARITHMETIC
>;
