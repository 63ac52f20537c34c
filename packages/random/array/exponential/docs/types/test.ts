import exponential from '@numlet/random-array-exponential';
import { expectTypeOf } from 'expect-type';

expectTypeOf(exponential(3, 2)).toEqualTypeOf<Float64Array>();
expectTypeOf(exponential.factory(2, { dtype: 'float32' })(3)).toEqualTypeOf<Float32Array>();
expectTypeOf(exponential.assign(2, [0])).toEqualTypeOf<number[]>();

// @ts-expect-error not a dtype of this distribution
exponential(3, 2, { dtype: 'int32' });
