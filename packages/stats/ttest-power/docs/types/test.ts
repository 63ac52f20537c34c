import ttestPower from '@numlet/stats-ttest-power';
import { expectTypeOf } from 'expect-type';

expectTypeOf(ttestPower({ effect: 0.5, power: 0.8 })).toEqualTypeOf<number>();

// @ts-expect-error one of the three is left out
ttestPower({ effect: 0.5, n: 20, power: 0.8 });
