import incrmean from '@numlet/stats-incr-mean';
import { benchCumulative } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchCumulative('incrmean', incrmean);
