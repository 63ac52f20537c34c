import movingStdev from '@numlet/stats-moving-stdev';
import { benchMoving } from '../../../../base/families/stats/moving/benchmark/suite.ts';

benchMoving('movingStdev', movingStdev, 1);
