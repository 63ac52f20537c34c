import lognormal from '@numlet/random-array-lognormal';
import { expectTypeOf } from 'expect-type';

expectTypeOf(lognormal(3, 1, 0.5)).toEqualTypeOf<Float64Array>();
expectTypeOf(lognormal.factory(1, 0.5, { dtype: 'float32' })(3)).toEqualTypeOf<Float32Array>();
expectTypeOf(lognormal.assign(1, 0.5, [0])).toEqualTypeOf<number[]>();

// @ts-expect-error not a dtype of this distribution
lognormal(3, 1, 0.5, { dtype: 'int32' });
