import eigh from '@numlet/linalg-eigh';
import { expectTypeOf } from 'expect-type';

expectTypeOf(eigh([[1]]).vectors.data).toEqualTypeOf<Float64Array>();
expectTypeOf(eigh([[1]], { vectors: false }).values.dtype).toEqualTypeOf<'float64'>();

// @ts-expect-error the vectors were left out
eigh([[1]], { vectors: false }).vectors;
