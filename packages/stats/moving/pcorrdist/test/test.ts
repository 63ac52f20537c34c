import movingPcorrdist from '@numlet/stats-moving-pcorrdist';
import { testMoving } from '../../../../base/families/stats/moving/test/suite.ts';

testMoving('movingPcorrdist', movingPcorrdist, 'pcorrdist');
