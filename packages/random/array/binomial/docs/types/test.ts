import binomial from '@numlet/random-array-binomial';
import { expectTypeOf } from 'expect-type';

expectTypeOf(binomial(3, 20, 0.3)).toEqualTypeOf<Float64Array>();
expectTypeOf(binomial.factory(20, 0.3, { dtype: 'int32' })(3)).toEqualTypeOf<Int32Array>();
expectTypeOf(binomial.assign(20, 0.3, [0])).toEqualTypeOf<number[]>();

// @ts-expect-error not a dtype of this distribution
binomial(3, 20, 0.3, { dtype: 'complex128' });
