import nanquantile from '@numlet/stats-nanquantile';
import { testQuantile } from '../../../base/families/stats/order/test/quantile.ts';

testQuantile(nanquantile, true);
