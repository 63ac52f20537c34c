import movingStdev from '@numlet/stats-moving-stdev';
import { benchMoving } from '../../../../base/moving/benchmark/suite.ts';

benchMoving('movingStdev', movingStdev, 1);
