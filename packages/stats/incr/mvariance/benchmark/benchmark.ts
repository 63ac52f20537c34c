import incrmvariance from '@numlet/stats-incr-mvariance';
import { benchMoving } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchMoving('incrmvariance', incrmvariance);
