import type { Mistakes } from '@numlet/base-input';
import type { Block } from '@numlet/base-traverse';
import type { Signatures } from './signatures.js';

export type Numbers = Float64Array | Float32Array | Int32Array | Uint8Array;

/** A block of numbers: real elements, or one part of complex ones. */
export interface Part extends Pick<Block, 'storage' | 'stride1' | 'stride2' | 'offset'> {
  readonly data: Numbers;
}

/** Fills M by N elements of `out`. Inputs beyond the function's arity are undefined. */
export type Loop = (M: number, N: number, out: Part, x: Part, y: Part, z: Part) => void;

/** What `loops1`, `loops2` and `loops3` make of a scalar expression. Truth values go in and out as 0 and 1. */
export interface Loops {
  arity: number;
  scalar(x: number, y: number, z: number): number;
  /** Takes every real dtype that has no loop of its own. */
  float64: Loop;
  float32: Loop;
}

export interface ComplexRule {
  /** Makes the loop from the real one. Complex operands come as complex128, and the others as float64. */
  loop(real: Loop): Loop;
  /** Whether a real `x` comes as complex too. */
  widensX?: boolean;
  /** Whether `.assign` takes a real output for a complex result, and keeps the real part. Otherwise it throws. */
  takesRealOut?: boolean;
}

/** M and N, then the array, two strides and offset of each input and of the output. False declines the call. */
type Kernel = (...args: (number | Numbers)[]) => boolean;

export type Kernels = Record<string, Kernel | undefined>;

export interface Spec {
  name: string;
  /** The names of the inputs in errors, by default x, y and z. */
  inputs?: readonly string[];
  signatures: Signatures;
  /** How many inputs, from the first, are taken as true or false. They have no say in the result's dtype. */
  conditions?: number;
  /** Whether it takes elements that are no numbers, as NaN. Any other function refuses them. */
  takesAnything?: boolean;
  /** The options that namesakes in other libraries have, beyond those of any element-wise function. */
  mistakes?: Mistakes;
  real: Loops;
  /** Works modulo 2^32, where the inputs and the result are integers. */
  int32?: Loop;
  /** Needed if the signatures take complex numbers. */
  complex?: ComplexRule;
  addon?: { pick(work: number): object | null };
  /** Whether the addon is a family's, in which the kernels' names start with the function's. */
  shared?: boolean;
}

/** A function's `.assign` has its spec under this key, for formulas. A function that wraps another keeps `.assign`. */
export const SPEC: unique symbol = /* @__PURE__ */ Symbol.for('numlet.spec');

export interface Described {
  [SPEC]?: Spec;
}
