import randu from '@numlet/random-array-randu';
import { expectTypeOf } from 'expect-type';

expectTypeOf(randu(3)).toEqualTypeOf<Float64Array>();
expectTypeOf(randu.factory({ dtype: 'float32' })(3)).toEqualTypeOf<Float32Array>();
expectTypeOf(randu.factory({ name: 'minstd', dtype: 'generic' })(3)).toEqualTypeOf<number[]>();
expectTypeOf(randu.factory({ name: 'minstd' }).state).toEqualTypeOf<Int32Array>();

// @ts-expect-error these are no integers
randu(3, { dtype: 'int32' });
