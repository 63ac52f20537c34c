import nanquantile from '@numlet/stats-nanquantile';
import { testQuantile } from '../../../base/order/test/quantile.ts';

testQuantile(nanquantile, true);
