import uniform from '@numlet/random-array-uniform';
import { expectTypeOf } from 'expect-type';

expectTypeOf(uniform(3, 2, 5)).toEqualTypeOf<Float64Array>();
expectTypeOf(uniform(3, 2, 5, { dtype: 'generic' })).toEqualTypeOf<number[]>();
expectTypeOf(uniform.factory(2, 5, { seed: 1, dtype: 'float32' })(3)).toEqualTypeOf<Float32Array>();
expectTypeOf(uniform.factory({ seed: 1 })(3, 2, 5)).toEqualTypeOf<Float64Array>();
expectTypeOf(uniform.factory({ dtype: 'generic' })(3, 2, 5, { dtype: 'float32' })).toEqualTypeOf<Float32Array>();
expectTypeOf(uniform.assign(2, 5, [0])).toEqualTypeOf<number[]>();

// @ts-expect-error not a dtype of this distribution
uniform(3, 2, 5, { dtype: 'int32' });
uniform(3, 2, 5, { seed: 1 });
