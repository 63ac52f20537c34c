import movingMin from '@numlet/stats-moving-min';
import { testMoving } from '../../../../base/moving/test/suite.ts';

testMoving('movingMin', movingMin, 'min');
