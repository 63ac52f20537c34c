import dsum from '@numlet/blas-ext-base-dsum';
import { testSum } from '../../../../../base/numerics/sums/test/sum.ts';

testSum('dsum', dsum, (values) => Float64Array.from(values));
