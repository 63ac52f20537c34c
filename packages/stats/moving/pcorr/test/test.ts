import movingPcorr from '@numlet/stats-moving-pcorr';
import { testMoving } from '../../../../base/families/stats/moving/test/suite.ts';

testMoving('movingPcorr', movingPcorr, 'pcorr');
