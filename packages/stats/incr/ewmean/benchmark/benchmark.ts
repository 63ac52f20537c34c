import increwmean from '@numlet/stats-incr-ewmean';
import { benchCumulative } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchCumulative('increwmean', () => increwmean(0.1));
