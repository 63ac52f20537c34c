import incrpcorr from '@numlet/stats-incr-pcorr';
import { benchCumulative } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchCumulative('incrpcorr', incrpcorr);
