import movingMin from '@numlet/stats-moving-min';
import { testMoving } from '../../../../base/families/stats/moving/test/suite.ts';

testMoving('movingMin', movingMin, 'min');
