import movingMean from '@numlet/stats-moving-mean';
import { benchMoving } from '../../../../base/families/stats/moving/benchmark/suite.ts';

benchMoving('movingMean', movingMean, 1);
