import dvariance from '@numlet/stats-strided-dvariance';
import { testVariance } from '../../../../base/sums/test/variance.ts';

testVariance('dvariance', dvariance, (values) => Float64Array.from(values));
