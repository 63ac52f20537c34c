import incrpcorrdist from '@numlet/stats-incr-pcorrdist';
import { benchCumulative } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchCumulative('incrpcorrdist', incrpcorrdist);
