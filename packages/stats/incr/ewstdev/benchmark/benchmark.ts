import increwstdev from '@numlet/stats-incr-ewstdev';
import { benchCumulative } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchCumulative('increwstdev', () => increwstdev(0.1));
