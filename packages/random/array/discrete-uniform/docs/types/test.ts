import discreteUniform from '@numlet/random-array-discrete-uniform';
import { expectTypeOf } from 'expect-type';

expectTypeOf(discreteUniform(3, 1, 6)).toEqualTypeOf<Float64Array>();
expectTypeOf(discreteUniform(3, 1, 6, { dtype: 'generic' })).toEqualTypeOf<number[]>();
expectTypeOf(discreteUniform.factory(1, 6, { seed: 1, dtype: 'uint8' })(3)).toEqualTypeOf<Uint8Array>();
expectTypeOf(discreteUniform.factory({ seed: 1 })(3, 1, 6)).toEqualTypeOf<Float64Array>();
expectTypeOf(discreteUniform.factory({ dtype: 'generic' })(3, 1, 6, { dtype: 'uint8' })).toEqualTypeOf<Uint8Array>();
expectTypeOf(discreteUniform.assign(1, 6, [0])).toEqualTypeOf<number[]>();

// @ts-expect-error not a dtype of this distribution
discreteUniform(3, 1, 6, { dtype: 'complex128' });
discreteUniform(3, 1, 6, { seed: 1 });
