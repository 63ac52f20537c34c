import { Complex, checkParts } from '@numlet/base-complex';

/** A complex number with float32 parts. */
class Complex64 extends Complex<'Complex64', 8> {
  // Other libraries know the class by its name, which a minifier would change.
  static override readonly name = 'Complex64';
  static readonly BYTES_PER_ELEMENT = 4;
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

export { Complex64 as default, Complex64, Complex64 as 'module.exports' };
