import movingCovariance from '@numlet/stats-moving-covariance';
import { benchMoving } from '../../../../base/families/stats/moving/benchmark/suite.ts';

benchMoving('movingCovariance', movingCovariance, 2);
