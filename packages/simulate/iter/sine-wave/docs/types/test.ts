import iterSineWave from '@numlet/simulate-iter-sine-wave';
import { expectTypeOf } from 'expect-type';

expectTypeOf([...iterSineWave({ period: 4, amplitude: 2, iter: 8 })]).toEqualTypeOf<number[]>();
expectTypeOf(iterSineWave().next().value).toEqualTypeOf<number | undefined>();

// @ts-expect-error not an option of this wave
iterSineWave({ max: 2 });
