import weibull from '@numlet/random-array-weibull';
import { expectTypeOf } from 'expect-type';

expectTypeOf(weibull(3, 1.5, 10)).toEqualTypeOf<Float64Array>();
expectTypeOf(weibull.factory(1.5, 10, { dtype: 'float32' })(3)).toEqualTypeOf<Float32Array>();
expectTypeOf(weibull.assign(1.5, 10, [0])).toEqualTypeOf<number[]>();

// @ts-expect-error not a dtype of this distribution
weibull(3, 1.5, 10, { dtype: 'int32' });
