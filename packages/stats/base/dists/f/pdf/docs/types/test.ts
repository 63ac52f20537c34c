import pdf from '@numlet/stats-base-dists-f-pdf';
import { expectTypeOf } from 'expect-type';

expectTypeOf(pdf(1, 3, 20)).toEqualTypeOf<number>();
expectTypeOf(pdf.log).parameters.toEqualTypeOf<[number, number, number]>();
expectTypeOf(pdf.factory(3, 20).log(1)).toEqualTypeOf<number>();

// @ts-expect-error a parameter is missing
pdf(1, 3);
