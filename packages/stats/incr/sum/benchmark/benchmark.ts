import incrsum from '@numlet/stats-incr-sum';
import { benchCumulative } from '../../../../base/incr/benchmark/suite.ts';

benchCumulative('incrsum', incrsum);
