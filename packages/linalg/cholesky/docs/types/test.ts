import cholesky from '@numlet/linalg-cholesky';
import { expectTypeOf } from 'expect-type';

expectTypeOf(cholesky([[1]]).data).toEqualTypeOf<Float64Array>();

// @ts-expect-error there are no options
cholesky([[1]], { upper: true });
