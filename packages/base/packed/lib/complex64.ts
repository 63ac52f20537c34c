import { Complex64 } from '@numlet/base-complex';
import { ComplexArray } from './complex.js';

/** An array of complex numbers with float32 parts, stored side by side. */
export class Complex64Array extends ComplexArray<Complex64, Float32Array> {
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
    return new Complex64(this._storage[2 * index], this._storage[2 * index + 1]);
  }
}
