import movingStdev from '@numlet/stats-moving-stdev';
import { testMoving } from '../../../../base/families/stats/moving/test/suite.ts';

testMoving('movingStdev', movingStdev, 'stdev');
