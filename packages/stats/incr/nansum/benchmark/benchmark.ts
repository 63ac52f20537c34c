import incrnansum from '@numlet/stats-incr-nansum';
import { benchCumulative } from '../../../../base/incr/benchmark/suite.ts';

benchCumulative('incrnansum', incrnansum);
