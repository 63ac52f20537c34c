import movingVariance from '@numlet/stats-moving-variance';
import { benchMoving } from '../../../../base/families/stats/moving/benchmark/suite.ts';

benchMoving('movingVariance', movingVariance, 1);
