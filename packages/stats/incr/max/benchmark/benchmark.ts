import incrmax from '@numlet/stats-incr-max';
import { benchCumulative } from '../../../../base/incr/benchmark/suite.ts';

benchCumulative('incrmax', incrmax);
