import incrnanmean from '@numlet/stats-incr-nanmean';
import { benchCumulative } from '../../../../base/incr/benchmark/suite.ts';

benchCumulative('incrnanmean', incrnanmean);
