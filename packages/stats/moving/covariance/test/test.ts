import movingCovariance from '@numlet/stats-moving-covariance';
import { testMoving } from '../../../../base/families/stats/moving/test/suite.ts';

testMoving('movingCovariance', movingCovariance, 'covariance');
