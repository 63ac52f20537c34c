import movingSum from '@numlet/stats-moving-sum';
import { testMoving } from '../../../../base/families/stats/moving/test/suite.ts';

testMoving('movingSum', movingSum, 'sum');
