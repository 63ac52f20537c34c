import incrmse from '@numlet/stats-incr-mse';
import { benchCumulative } from '../../../../base/incr/benchmark/suite.ts';

benchCumulative('incrmse', incrmse);
