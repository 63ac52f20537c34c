import dmean from '@numlet/stats-strided-dmean';
import { testMean } from '../../../../base/numerics/sums/test/sum.ts';

testMean('dmean', dmean, (values) => Float64Array.from(values));
