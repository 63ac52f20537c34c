import beta from '@numlet/random-array-beta';
import { expectTypeOf } from 'expect-type';

expectTypeOf(beta(3, 2, 5)).toEqualTypeOf<Float64Array>();
expectTypeOf(beta.factory(2, 5, { dtype: 'float32' })(3)).toEqualTypeOf<Float32Array>();
expectTypeOf(beta.assign(2, 5, [0])).toEqualTypeOf<number[]>();

// @ts-expect-error not a dtype of this distribution
beta(3, 2, 5, { dtype: 'int32' });
