import movingVariance from '@numlet/stats-moving-variance';
import { testMoving } from '../../../../base/families/stats/moving/test/suite.ts';

testMoving('movingVariance', movingVariance, 'variance');
