import incrnanmean from '@numlet/stats-incr-nanmean';
import { benchCumulative } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchCumulative('incrnanmean', incrnanmean);
