import incrrmse from '@numlet/stats-incr-rmse';
import { benchCumulative } from '../../../../base/incr/benchmark/suite.ts';

benchCumulative('incrrmse', incrrmse);
