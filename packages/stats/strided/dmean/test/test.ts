import dmean from '@numlet/stats-strided-dmean';
import { testMean } from '../../../../base/sums/test/sum.ts';

testMean('dmean', dmean, (values) => Float64Array.from(values));
