import formula from '@numlet/math-formula';
import { expectTypeOf } from 'expect-type';

declare const t: Float32Array;
declare const text: string;

const decay = formula('a * exp(-k * t)');
expectTypeOf(decay({ a: 1, k: 2, t: 3 })).toEqualTypeOf<number>();
expectTypeOf(decay({ a: 1, k: 2, t })).toEqualTypeOf<Float32Array>();
expectTypeOf(decay.derivative('k')({ a: 1, k: 2, t })).toEqualTypeOf<Float32Array>();
expectTypeOf(decay.assign({ a: 1, k: 2, t }, [0])).toEqualTypeOf<number[]>();
expectTypeOf(decay.variables).toEqualTypeOf<readonly string[]>();
expectTypeOf(formula('t > 0')({ t: 1 })).toEqualTypeOf<boolean>();
expectTypeOf(formula('t > 0').derivative('t')({ t: 1 })).toEqualTypeOf<number>();
expectTypeOf(formula<Float32Array>(text).derivative('t')({ t })).toEqualTypeOf<Float32Array>();

// @ts-expect-error NumPy's name
decay({ a: 1, k: 2, t }, { axis: 0 });
