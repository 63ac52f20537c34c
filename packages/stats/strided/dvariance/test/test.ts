import dvariance from '@numlet/stats-strided-dvariance';
import { testVariance } from '../../../../base/numerics/sums/test/variance.ts';

testVariance('dvariance', dvariance, (values) => Float64Array.from(values));
