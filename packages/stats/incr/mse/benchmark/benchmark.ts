import incrmse from '@numlet/stats-incr-mse';
import { benchCumulative } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchCumulative('incrmse', incrmse);
