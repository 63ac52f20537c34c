import pdf from '@numlet/stats-base-dists-normal-pdf';
import { expectTypeOf } from 'expect-type';

expectTypeOf(pdf(1, 0, 1)).toEqualTypeOf<number>();
expectTypeOf(pdf.log).parameters.toEqualTypeOf<[number, number, number]>();
expectTypeOf(pdf.factory(0, 1).log(1)).toEqualTypeOf<number>();

// @ts-expect-error a parameter is missing
pdf(1, 0);
