import array from '@numlet/ndarray-array';
import type { NDArray } from '@numlet/ndarray-ctor';
import ols from '@numlet/stats-ols';
import { expectTypeOf } from 'expect-type';

const model = ols({ a: [1, null], g: ['u', 'v'] }, [1, null], { missing: 'drop', levels: { g: ['v', 'u'] } });
expectTypeOf(model.ci).toEqualTypeOf<[number, number][]>();
expectTypeOf(model.fitted).toEqualTypeOf<Float64Array>();
expectTypeOf(model.predict({ a: 1, g: 'u' })).toEqualTypeOf<number>();
expectTypeOf(model.predict({ a: [1], g: ['u'] })).toEqualTypeOf<Float64Array>();
expectTypeOf(model.predict([{ a: 1, g: 'u' }], { interval: 'prediction' }).lower).toEqualTypeOf<Float64Array>();
expectTypeOf(model.predict(3, { interval: 'confidence' }).upper).toEqualTypeOf<number>();
expectTypeOf(model.predict(array([[1, 2]]))).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(ols([1, 2], new Float32Array(2)).residuals).toEqualTypeOf<Float32Array>();

// @ts-expect-error y is numbers
ols([1, 2], ['a', 'b']);
