import normal from '@numlet/random-array-normal';
import { expectTypeOf } from 'expect-type';

expectTypeOf(normal(3, 100, 15)).toEqualTypeOf<Float64Array>();
expectTypeOf(normal(3, 100, 15, { dtype: 'generic' })).toEqualTypeOf<number[]>();
expectTypeOf(normal.factory(100, 15, { seed: 1, dtype: 'float32' })(3)).toEqualTypeOf<Float32Array>();
expectTypeOf(normal.factory({ seed: 1 })(3, 100, 15)).toEqualTypeOf<Float64Array>();
expectTypeOf(normal.factory({ dtype: 'generic' })(3, 100, 15, { dtype: 'float32' })).toEqualTypeOf<Float32Array>();
expectTypeOf(normal.assign(100, 15, [0])).toEqualTypeOf<number[]>();

// @ts-expect-error not a dtype of this distribution
normal(3, 100, 15, { dtype: 'int32' });
normal(3, 100, 15, { seed: 1 });
