import incrnansum from '@numlet/stats-incr-nansum';
import { benchCumulative } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchCumulative('incrnansum', incrnansum);
