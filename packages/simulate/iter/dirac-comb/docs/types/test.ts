import iterDiracComb from '@numlet/simulate-iter-dirac-comb';
import { expectTypeOf } from 'expect-type';

expectTypeOf([...iterDiracComb({ period: 4, offset: 1, iter: 8 })]).toEqualTypeOf<number[]>();
expectTypeOf(iterDiracComb().next().value).toEqualTypeOf<number | undefined>();

// @ts-expect-error not an option of this wave
iterDiracComb({ amplitude: 2 });
