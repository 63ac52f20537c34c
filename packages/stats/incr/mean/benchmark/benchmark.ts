import incrmean from '@numlet/stats-incr-mean';
import { benchCumulative } from '../../../../base/incr/benchmark/suite.ts';

benchCumulative('incrmean', incrmean);
