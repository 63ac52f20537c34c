import incrsum from '@numlet/stats-incr-sum';
import { benchCumulative } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchCumulative('incrsum', incrsum);
