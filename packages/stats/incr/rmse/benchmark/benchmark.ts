import incrrmse from '@numlet/stats-incr-rmse';
import { benchCumulative } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchCumulative('incrrmse', incrrmse);
