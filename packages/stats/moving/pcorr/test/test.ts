import movingPcorr from '@numlet/stats-moving-pcorr';
import { testMoving } from '../../../../base/moving/test/suite.ts';

testMoving('movingPcorr', movingPcorr, 'pcorr');
