import increwvariance from '@numlet/stats-incr-ewvariance';
import { benchCumulative } from '../../../../base/incr/benchmark/suite.ts';

benchCumulative('increwvariance', () => increwvariance(0.1));
