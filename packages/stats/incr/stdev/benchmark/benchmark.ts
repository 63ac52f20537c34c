import incrstdev from '@numlet/stats-incr-stdev';
import { benchCumulative } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchCumulative('incrstdev', incrstdev);
