import quantile from '@numlet/stats-quantile';
import { testQuantile } from '../../../base/order/test/quantile.ts';

testQuantile(quantile, false);
