// The public types. A signature for one number comes first, which an argument of type `any` takes, and again last, where
// `map` looks for it.

/** An array or a vector of numbers, in which null is missing. */
export type Values =
  | ArrayLike<number | null | undefined>
  | { readonly ndims: number; readonly length: number; get(...index: number[]): number };

/** A distribution's parameters. */
export type Numbers = (number | undefined)[];

/** A function of one number, or of each in an array or a vector. */
export interface Bound {
  (x: number): number;
  (x: Values): Float64Array;
  (x: number): number;
}

/** A function of a number, or of each in an array or a vector, with the parameters P. */
export interface Unbound<P extends Numbers> {
  (x: number, ...parameters: P): number;
  (x: Values, ...parameters: P): Float64Array;
  (x: number, ...parameters: P): number;
}

/** The logarithm of a density, or a moment-generating function, with the parameters P. */
export interface Plain<P extends Numbers> extends Unbound<P> {
  /** A function of the first argument alone. */
  factory(...parameters: P): Bound;
}

/** A density or a mass function, with the parameters P. */
export interface Density<P extends Numbers> extends Unbound<P> {
  /** The natural logarithm, which stays finite where the value underflows. */
  log: Unbound<P>;
  /** A function of `x` alone, with `.log`. */
  factory(...parameters: P): Bound & { log: Bound };
}

/** A cumulative distribution function, with the parameters P. */
export interface Cdf<P extends Numbers> extends Unbound<P> {
  /** The natural logarithm, which keeps its digits where the value underflows or is next to 1. */
  log: Unbound<P>;
  /** The probability of a value above `x`, computed directly. */
  upper: Unbound<P>;
  /** A function of `x` alone, with `.log` and `.upper`. */
  factory(...parameters: P): Bound & { log: Bound; upper: Bound };
}

/** The logarithm of a cumulative distribution function, with the parameters P. */
export interface LogCdf<P extends Numbers> extends Unbound<P> {
  /** The logarithm of the probability of a value above `x`. */
  upper: Unbound<P>;
  /** A function of `x` alone, with `.upper`. */
  factory(...parameters: P): Bound & { upper: Bound };
}

/** A function of a probability, or of each in an array or a vector, with the parameters P. */
export interface Inverse<P extends Numbers> {
  (p: number, ...parameters: P): number;
  (p: Values, ...parameters: P): Float64Array;
  (p: number, ...parameters: P): number;
}

/** A quantile function, with the parameters P. */
export interface Quantile<P extends Numbers> extends Inverse<P> {
  /** The value above which the probability is `p`. */
  upper: Inverse<P>;
  /** A function of `p` alone, with `.upper`. */
  factory(...parameters: P): Inverse<[]> & { upper: Inverse<[]> };
}
