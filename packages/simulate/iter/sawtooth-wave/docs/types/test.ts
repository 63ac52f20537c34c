import iterSawtoothWave from '@numlet/simulate-iter-sawtooth-wave';
import { expectTypeOf } from 'expect-type';

expectTypeOf([...iterSawtoothWave({ period: 4, amplitude: 2, iter: 8 })]).toEqualTypeOf<number[]>();
expectTypeOf(iterSawtoothWave().next().value).toEqualTypeOf<number | undefined>();

// @ts-expect-error not an option of this wave
iterSawtoothWave({ max: 2 });
