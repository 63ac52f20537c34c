import incrpcorrdist from '@numlet/stats-incr-pcorrdist';
import { benchCumulative } from '../../../../base/incr/benchmark/suite.ts';

benchCumulative('incrpcorrdist', incrpcorrdist);
