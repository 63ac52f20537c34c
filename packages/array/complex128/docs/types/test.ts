import Complex128Array from '@numlet/array-complex128';
import { storageOf } from '@numlet/base-reinterpret';
import type { ElementOf } from '@numlet/base-strided';
import type Complex128 from '@numlet/complex-float64-ctor';
import { expectTypeOf } from 'expect-type';

const x = new Complex128Array([1, 2]);

expectTypeOf(x.get(0)).toEqualTypeOf<Complex128 | undefined>();
expectTypeOf<ElementOf<Complex128Array>>().toEqualTypeOf<Complex128>();
expectTypeOf(x.map((z) => [z.im, z.re])).toEqualTypeOf(x);
expectTypeOf(Complex128Array.from([1, 2], (re) => ({ re, im: 0 }))).toEqualTypeOf(x);
expectTypeOf(Complex128Array.of(1, 2)).toEqualTypeOf(x);
expectTypeOf(storageOf(x)).toEqualTypeOf<Float64Array>();

// @ts-expect-error a real number is not an element
x.fill(1);
// @ts-expect-error nor is a string
Complex128Array.of('1', '2');
