import { Complex128 } from '@numlet/base-complex';
import { ComplexArray } from './complex.js';

/** An array of complex numbers with float64 parts, stored side by side. */
export class Complex128Array extends ComplexArray<Complex128, Float64Array> {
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
    return new Complex128(this._storage[2 * index], this._storage[2 * index + 1]);
  }
}
