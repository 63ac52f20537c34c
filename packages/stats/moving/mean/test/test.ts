import movingMean from '@numlet/stats-moving-mean';
import { testMoving } from '../../../../base/families/stats/moving/test/suite.ts';

testMoving('movingMean', movingMean, 'mean');
