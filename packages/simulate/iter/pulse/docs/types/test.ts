import iterPulse from '@numlet/simulate-iter-pulse';
import { expectTypeOf } from 'expect-type';

expectTypeOf([...iterPulse({ period: 4, min: 0, max: 2, duration: 1, iter: 8 })]).toEqualTypeOf<number[]>();
expectTypeOf(iterPulse().next().value).toEqualTypeOf<number | undefined>();

// @ts-expect-error not an option of this wave
iterPulse({ amplitude: 2 });
