import iterCosineWave from '@numlet/simulate-iter-cosine-wave';
import { expectTypeOf } from 'expect-type';

expectTypeOf([...iterCosineWave({ period: 4, amplitude: 2, iter: 8 })]).toEqualTypeOf<number[]>();
expectTypeOf(iterCosineWave().next().value).toEqualTypeOf<number | undefined>();

// @ts-expect-error not an option of this wave
iterCosineWave({ max: 2 });
