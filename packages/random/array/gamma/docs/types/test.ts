import gamma from '@numlet/random-array-gamma';
import { expectTypeOf } from 'expect-type';

expectTypeOf(gamma(3, 2, 5)).toEqualTypeOf<Float64Array>();
expectTypeOf(gamma.factory(2, 5, { dtype: 'float32' })(3)).toEqualTypeOf<Float32Array>();
expectTypeOf(gamma.assign(2, 5, [0])).toEqualTypeOf<number[]>();

// @ts-expect-error not a dtype of this distribution
gamma(3, 2, 5, { dtype: 'int32' });
