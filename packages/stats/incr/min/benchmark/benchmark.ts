import incrmin from '@numlet/stats-incr-min';
import { benchCumulative } from '../../../../base/incr/benchmark/suite.ts';

benchCumulative('incrmin', incrmin);
