import { Complex, checkParts } from '@numlet/base-complex';

/** A complex number with float64 parts. */
class Complex128 extends Complex<'Complex128', 16> {
  // Other libraries know the class by its name, which a minifier would change.
  static override readonly name = 'Complex128';
  static readonly BYTES_PER_ELEMENT = 8;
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

export { Complex128 as default, Complex128, Complex128 as 'module.exports' };
