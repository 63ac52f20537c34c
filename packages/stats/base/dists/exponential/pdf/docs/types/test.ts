import pdf from '@numlet/stats-base-dists-exponential-pdf';
import { expectTypeOf } from 'expect-type';

expectTypeOf(pdf(1, 2)).toEqualTypeOf<number>();
expectTypeOf(pdf.log).parameters.toEqualTypeOf<[number, number]>();
expectTypeOf(pdf.factory(2).log(1)).toEqualTypeOf<number>();

// @ts-expect-error a parameter is missing
pdf(1);
