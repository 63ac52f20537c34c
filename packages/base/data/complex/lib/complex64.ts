import { Complex, checkParts } from './complex.js';

/** A complex number with float32 parts. */
export class Complex64 extends Complex<'Complex64', 8> {
  static readonly BYTES_PER_ELEMENT = 4;

  // Other libraries go by the name, which a minifier would change. As a field it would slow `new` thirtyfold in V8.
  static override get name(): 'Complex64' {
    return 'Complex64';
  }

  // Only declared: a field that starts as undefined would slow every read.
  declare readonly re: number;
  declare readonly im: number;

  constructor(re: number, im: number) {
    super();
    checkParts('Complex64', re, im);
    this.re = Math.fround(re);
    this.im = Math.fround(im);
  }

  get [Symbol.toStringTag](): 'Complex64' {
    return 'Complex64';
  }

  get byteLength(): 8 {
    return 8;
  }
}
