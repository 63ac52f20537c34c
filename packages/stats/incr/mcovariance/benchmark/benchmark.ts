import incrmcovariance from '@numlet/stats-incr-mcovariance';
import { benchMoving } from '../../../../base/incr/benchmark/suite.ts';

benchMoving('incrmcovariance', incrmcovariance);
