import { callable } from '@numlet/base-callable';
import { type Complex128, complexOf } from '@numlet/base-complex';
import { storedNumbers } from '@numlet/base-json';
import type { ComplexLike } from '@numlet/base-reinterpret';
import { ComplexArray } from './complex.js';
import type { Calls } from './store.js';

class Complex128ArrayClass extends ComplexArray<Complex128, Float64Array> {
  static readonly BYTES_PER_ELEMENT = 16;

  // Other libraries go by the name, which a minifier would change. As a field it would slow `new` thirtyfold in V8.
  static override get name(): 'Complex128Array' {
    return 'Complex128Array';
  }

  get [Symbol.toStringTag](): 'Complex128Array' {
    return 'Complex128Array';
  }

  get BYTES_PER_ELEMENT(): 16 {
    return 16;
  }

  protected get _Storage(): Float64ArrayConstructor {
    return Float64Array;
  }

  protected _read(index: number): Complex128 {
    return complexOf('complex128', this._storage[2 * index], this._storage[2 * index + 1]);
  }
}

/** An array of complex numbers with float64 parts, stored side by side. */
export type Complex128Array = Complex128ArrayClass;

/** The class without `fromJSON`, which the bundle of a routine that only returns such arrays can then leave out. */
export const BareComplex128Array: typeof Complex128ArrayClass &
  Calls<Complex128Array, ComplexLike | readonly number[] | number> = /* @__PURE__ */ callable(Complex128ArrayClass);

const STATICS = {
  /** The array that `toJSON` described, before or after a trip through JSON.stringify and JSON.parse. */
  fromJSON: (json: unknown): Complex128Array =>
    new BareComplex128Array(storedNumbers('Complex128Array', json, ({ data }) => data)),
};

/** An array of complex numbers with float64 parts, stored side by side. */
export const Complex128Array: typeof BareComplex128Array & typeof STATICS = /* @__PURE__ */ Object.assign(
  BareComplex128Array,
  STATICS,
);
