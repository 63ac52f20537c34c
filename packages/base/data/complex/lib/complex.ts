import { checkNumber } from '@numlet/base-check';
import { type Special, specialOf } from '@numlet/base-json';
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

  /** `special` has the parts that JSON loses: position 0 is `re`, and 1 is `im`. */
  toJSON(): { type: Name; re: number; im: number; special?: Special } {
    const { re, im } = this;
    return { type: this[Symbol.toStringTag], re, im, ...specialOf([re, im]) };
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return display(this);
  }
}

export function checkParts(routine: string, re: unknown, im: unknown): void {
  checkNumber(routine, 're', re);
  checkNumber(routine, 'im', im);
}
