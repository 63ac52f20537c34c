import increwvariance from '@numlet/stats-incr-ewvariance';
import { benchCumulative } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchCumulative('increwvariance', () => increwvariance(0.1));
