import incrpcorr from '@numlet/stats-incr-pcorr';
import { benchCumulative } from '../../../../base/incr/benchmark/suite.ts';

benchCumulative('incrpcorr', incrpcorr);
