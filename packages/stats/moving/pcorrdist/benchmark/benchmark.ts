import movingPcorrdist from '@numlet/stats-moving-pcorrdist';
import { benchMoving } from '../../../../base/families/stats/moving/benchmark/suite.ts';

benchMoving('movingPcorrdist', movingPcorrdist, 2);
