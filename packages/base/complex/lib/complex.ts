import { checkNumber } from '@numlet/base-check';
import { display } from '#display';

/** What Complex128 and Complex64 share. */
export abstract class Complex<Name extends string, Bytes extends number> {
  abstract readonly re: number;
  abstract readonly im: number;

  abstract get [Symbol.toStringTag](): Name;

  /** The size of the whole number. */
  abstract get byteLength(): Bytes;

  /** The size of one part. */
  get BYTES_PER_ELEMENT(): number {
    return this.byteLength / 2;
  }

  toString(): string {
    return `${this.re} ${this.im < 0 ? '-' : '+'} ${Math.abs(this.im)}i`;
  }

  toJSON(): { type: Name; re: number; im: number } {
    return { type: this[Symbol.toStringTag], re: this.re, im: this.im };
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return display(this);
  }
}

export function checkParts(routine: string, re: unknown, im: unknown): void {
  checkNumber(routine, 're', re);
  checkNumber(routine, 'im', im);
}
