import qr from '@numlet/linalg-qr';
import { expectTypeOf } from 'expect-type';

expectTypeOf(qr([[1]]).Q.data).toEqualTypeOf<Float64Array>();
expectTypeOf(qr([[1]], { vectors: Math.random() < 1 }).Q?.dtype).toEqualTypeOf<'float64' | undefined>();

// @ts-expect-error Q was left out
qr([[1]], { vectors: false }).Q;
