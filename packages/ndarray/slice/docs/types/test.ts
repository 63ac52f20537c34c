import slice from '@numlet/ndarray-slice';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

const x = zeros([2, 2], { dtype: 'int8' });
expectTypeOf(slice(x, 0, { step: 2 }).data).toEqualTypeOf<Int8Array>();
expectTypeOf(slice(x, '1:', { strict: true }).data).toEqualTypeOf<Int8Array>();
expectTypeOf(slice(x, null, 1, { strict: false }).dtype).toEqualTypeOf<'int8'>();
// @ts-expect-error not a selector
slice(x, true, 0);
