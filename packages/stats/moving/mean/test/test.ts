import movingMean from '@numlet/stats-moving-mean';
import { testMoving } from '../../../../base/moving/test/suite.ts';

testMoving('movingMean', movingMean, 'mean');
