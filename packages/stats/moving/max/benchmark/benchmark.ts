import movingMax from '@numlet/stats-moving-max';
import { benchMoving } from '../../../../base/families/stats/moving/benchmark/suite.ts';

benchMoving('movingMax', movingMax, 1);
