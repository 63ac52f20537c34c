import incrstdev from '@numlet/stats-incr-stdev';
import { benchCumulative } from '../../../../base/incr/benchmark/suite.ts';

benchCumulative('incrstdev', incrstdev);
