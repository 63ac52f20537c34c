import iterTriangleWave from '@numlet/simulate-iter-triangle-wave';
import { expectTypeOf } from 'expect-type';

expectTypeOf([...iterTriangleWave({ period: 4, amplitude: 2, iter: 8 })]).toEqualTypeOf<number[]>();
expectTypeOf(iterTriangleWave().next().value).toEqualTypeOf<number | undefined>();

// @ts-expect-error not an option of this wave
iterTriangleWave({ max: 2 });
