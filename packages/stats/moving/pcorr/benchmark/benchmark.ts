import movingPcorr from '@numlet/stats-moving-pcorr';
import { benchMoving } from '../../../../base/families/stats/moving/benchmark/suite.ts';

benchMoving('movingPcorr', movingPcorr, 2);
