import movingPcorrdist from '@numlet/stats-moving-pcorrdist';
import { benchMoving } from '../../../../base/moving/benchmark/suite.ts';

benchMoving('movingPcorrdist', movingPcorrdist, 2);
