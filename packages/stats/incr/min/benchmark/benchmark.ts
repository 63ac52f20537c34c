import incrmin from '@numlet/stats-incr-min';
import { benchCumulative } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchCumulative('incrmin', incrmin);
