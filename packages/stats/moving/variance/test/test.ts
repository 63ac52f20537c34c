import movingVariance from '@numlet/stats-moving-variance';
import { testMoving } from '../../../../base/moving/test/suite.ts';

testMoving('movingVariance', movingVariance, 'variance');
