import Complex64Array from '@numlet/array-complex64';
import { storageOf } from '@numlet/base-reinterpret';
import type { ElementOf } from '@numlet/base-strided';
import type Complex64 from '@numlet/complex-float32-ctor';
import { expectTypeOf } from 'expect-type';

const x = new Complex64Array([1, 2]);

expectTypeOf(x.get(0)).toEqualTypeOf<Complex64 | undefined>();
expectTypeOf<ElementOf<Complex64Array>>().toEqualTypeOf<Complex64>();
expectTypeOf(x.map((z) => [z.im, z.re])).toEqualTypeOf(x);
expectTypeOf(Complex64Array.from([1, 2], (re) => ({ re, im: 0 }))).toEqualTypeOf(x);
expectTypeOf(Complex64Array.of(1, 2)).toEqualTypeOf(x);
expectTypeOf(storageOf(x)).toEqualTypeOf<Float32Array>();

// @ts-expect-error a real number is not an element
x.fill(1);
// @ts-expect-error nor is a string
Complex64Array.of('1', '2');
