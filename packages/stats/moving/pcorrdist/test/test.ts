import movingPcorrdist from '@numlet/stats-moving-pcorrdist';
import { testMoving } from '../../../../base/moving/test/suite.ts';

testMoving('movingPcorrdist', movingPcorrdist, 'pcorrdist');
