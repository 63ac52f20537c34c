import incrmcovariance from '@numlet/stats-incr-mcovariance';
import { benchMoving } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchMoving('incrmcovariance', incrmcovariance);
