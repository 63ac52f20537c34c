import pdf from '@numlet/stats-base-dists-gamma-pdf';
import { expectTypeOf } from 'expect-type';

expectTypeOf(pdf(1, 3, 2)).toEqualTypeOf<number>();
expectTypeOf(pdf.log).parameters.toEqualTypeOf<[number, number, number]>();
expectTypeOf(pdf.factory(3, 2).log(1)).toEqualTypeOf<number>();

// @ts-expect-error a parameter is missing
pdf(1, 3);
