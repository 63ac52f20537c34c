import quantile from '@numlet/stats-quantile';
import { testQuantile } from '../../../base/families/stats/order/test/quantile.ts';

testQuantile(quantile, false);
