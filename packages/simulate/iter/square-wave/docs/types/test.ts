import iterSquareWave from '@numlet/simulate-iter-square-wave';
import { expectTypeOf } from 'expect-type';

expectTypeOf([...iterSquareWave({ period: 4, min: 0, max: 2, iter: 8 })]).toEqualTypeOf<number[]>();
expectTypeOf(iterSquareWave().next().value).toEqualTypeOf<number | undefined>();

// @ts-expect-error not an option of this wave
iterSquareWave({ amplitude: 2 });
