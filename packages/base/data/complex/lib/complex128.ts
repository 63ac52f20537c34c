import { Complex, checkParts } from './complex.js';

/** A complex number with float64 parts. */
export class Complex128 extends Complex<'Complex128', 16> {
  static readonly BYTES_PER_ELEMENT = 8;

  // Other libraries go by the name, which a minifier would change. As a field it would slow `new` thirtyfold in V8.
  static override get name(): 'Complex128' {
    return 'Complex128';
  }

  // Only declared: a field that starts as undefined would slow every read.
  declare readonly re: number;
  declare readonly im: number;

  constructor(re: number, im: number) {
    super();
    checkParts('Complex128', re, im);
    this.re = re;
    this.im = im;
  }

  get [Symbol.toStringTag](): 'Complex128' {
    return 'Complex128';
  }

  get byteLength(): 16 {
    return 16;
  }
}
