import { callable } from '@numlet/base-callable';
import { type Complex64, complexOf } from '@numlet/base-complex';
import { storedNumbers } from '@numlet/base-json';
import type { ComplexLike } from '@numlet/base-reinterpret';
import { ComplexArray } from './complex.js';
import type { Calls } from './store.js';

class Complex64ArrayClass extends ComplexArray<Complex64, Float32Array> {
  static readonly BYTES_PER_ELEMENT = 8;

  // Other libraries go by the name, which a minifier would change. As a field it would slow `new` thirtyfold in V8.
  static override get name(): 'Complex64Array' {
    return 'Complex64Array';
  }

  get [Symbol.toStringTag](): 'Complex64Array' {
    return 'Complex64Array';
  }

  get BYTES_PER_ELEMENT(): 8 {
    return 8;
  }

  protected get _Storage(): Float32ArrayConstructor {
    return Float32Array;
  }

  protected _read(index: number): Complex64 {
    return complexOf('complex64', this._storage[2 * index], this._storage[2 * index + 1]);
  }
}

/** An array of complex numbers with float32 parts, stored side by side. */
export type Complex64Array = Complex64ArrayClass;

/** The class without `fromJSON`, which the bundle of a routine that only returns such arrays can then leave out. */
export const BareComplex64Array: typeof Complex64ArrayClass &
  Calls<Complex64Array, ComplexLike | readonly number[] | number> = /* @__PURE__ */ callable(Complex64ArrayClass);

const STATICS = {
  /** The array that `toJSON` described, before or after a trip through JSON.stringify and JSON.parse. */
  fromJSON: (json: unknown): Complex64Array =>
    new BareComplex64Array(storedNumbers('Complex64Array', json, ({ data }) => data)),
};

/** An array of complex numbers with float32 parts, stored side by side. */
export const Complex64Array: typeof BareComplex64Array & typeof STATICS = /* @__PURE__ */ Object.assign(
  BareComplex64Array,
  STATICS,
);
