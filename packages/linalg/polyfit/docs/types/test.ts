import polyfit from '@numlet/linalg-polyfit';
import { expectTypeOf } from 'expect-type';

expectTypeOf(polyfit([1], new Int8Array(1), 0).data).toEqualTypeOf<Float64Array>();

// @ts-expect-error the degree is needed
polyfit([1], [1]);
