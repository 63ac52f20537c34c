import movingMean from '@numlet/stats-moving-mean';
import { benchMoving } from '../../../../base/moving/benchmark/suite.ts';

benchMoving('movingMean', movingMean, 1);
