import movingMax from '@numlet/stats-moving-max';
import { testMoving } from '../../../../base/families/stats/moving/test/suite.ts';

testMoving('movingMax', movingMax, 'max');
