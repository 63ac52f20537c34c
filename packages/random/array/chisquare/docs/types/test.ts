import chisquare from '@numlet/random-array-chisquare';
import { expectTypeOf } from 'expect-type';

expectTypeOf(chisquare(3, 3)).toEqualTypeOf<Float64Array>();
expectTypeOf(chisquare.factory(3, { dtype: 'float32' })(3)).toEqualTypeOf<Float32Array>();
expectTypeOf(chisquare.assign(3, [0])).toEqualTypeOf<number[]>();

// @ts-expect-error not a dtype of this distribution
chisquare(3, 3, { dtype: 'int32' });
