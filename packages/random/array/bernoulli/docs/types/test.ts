import bernoulli from '@numlet/random-array-bernoulli';
import { expectTypeOf } from 'expect-type';

expectTypeOf(bernoulli(3, 0.5)).toEqualTypeOf<Float64Array>();
expectTypeOf(bernoulli(3, 0.5, { dtype: 'generic' })).toEqualTypeOf<number[]>();
expectTypeOf(bernoulli.factory(0.5, { seed: 1, dtype: 'uint8' })(3)).toEqualTypeOf<Uint8Array>();
expectTypeOf(bernoulli.factory({ seed: 1 })(3, 0.5)).toEqualTypeOf<Float64Array>();
expectTypeOf(bernoulli.factory({ dtype: 'generic' })(3, 0.5, { dtype: 'uint8' })).toEqualTypeOf<Uint8Array>();
expectTypeOf(bernoulli.assign(0.5, [0])).toEqualTypeOf<number[]>();

// @ts-expect-error not a dtype of this distribution
bernoulli(3, 0.5, { dtype: 'complex128' });
bernoulli(3, 0.5, { seed: 1 });
