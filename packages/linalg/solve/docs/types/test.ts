import solve from '@numlet/linalg-solve';
import { expectTypeOf } from 'expect-type';

expectTypeOf(solve([[1]], new Float32Array(1)).data).toEqualTypeOf<Float64Array>();

// @ts-expect-error b is needed
solve([[1]]);
