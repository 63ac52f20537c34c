import incrmvariance from '@numlet/stats-incr-mvariance';
import { benchMoving } from '../../../../base/incr/benchmark/suite.ts';

benchMoving('incrmvariance', incrmvariance);
