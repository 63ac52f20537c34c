import poisson from '@numlet/random-array-poisson';
import { expectTypeOf } from 'expect-type';

expectTypeOf(poisson(3, 4)).toEqualTypeOf<Float64Array>();
expectTypeOf(poisson.factory(4, { dtype: 'int32' })(3)).toEqualTypeOf<Int32Array>();
expectTypeOf(poisson.assign(4, [0])).toEqualTypeOf<number[]>();

// @ts-expect-error not a dtype of this distribution
poisson(3, 4, { dtype: 'complex128' });
