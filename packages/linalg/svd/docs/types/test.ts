import svd from '@numlet/linalg-svd';
import { expectTypeOf } from 'expect-type';

expectTypeOf(svd([[1]]).Vt.data).toEqualTypeOf<Float64Array>();
expectTypeOf(svd([[1]], { vectors: false }).S.dtype).toEqualTypeOf<'float64'>();

// @ts-expect-error the vectors were left out
svd([[1]], { vectors: false }).U;
