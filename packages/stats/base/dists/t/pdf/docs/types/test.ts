import pdf from '@numlet/stats-base-dists-t-pdf';
import { expectTypeOf } from 'expect-type';

expectTypeOf(pdf(1, 10)).toEqualTypeOf<number>();
expectTypeOf(pdf.log).parameters.toEqualTypeOf<[number, number]>();
expectTypeOf(pdf.factory(10).log(1)).toEqualTypeOf<number>();

// @ts-expect-error a parameter is missing
pdf(1);
