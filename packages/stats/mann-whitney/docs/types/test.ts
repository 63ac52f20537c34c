import mannWhitney from '@numlet/stats-mann-whitney';
import { expectTypeOf } from 'expect-type';

expectTypeOf(mannWhitney([1, 2], new Int16Array(3), { exact: true }).statistic).toEqualTypeOf<number>();

// @ts-expect-error it takes two samples
mannWhitney([1, 2]);
