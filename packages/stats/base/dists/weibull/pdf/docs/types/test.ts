import pdf from '@numlet/stats-base-dists-weibull-pdf';
import { expectTypeOf } from 'expect-type';

expectTypeOf(pdf(1, 2, 3)).toEqualTypeOf<number>();
expectTypeOf(pdf.log).parameters.toEqualTypeOf<[number, number, number]>();
expectTypeOf(pdf.factory(2, 3).log(1)).toEqualTypeOf<number>();

// @ts-expect-error a parameter is missing
pdf(1, 2);
