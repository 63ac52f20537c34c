import movingMax from '@numlet/stats-moving-max';
import { testMoving } from '../../../../base/moving/test/suite.ts';

testMoving('movingMax', movingMax, 'max');
