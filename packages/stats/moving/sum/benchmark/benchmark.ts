import movingSum from '@numlet/stats-moving-sum';
import { benchMoving } from '../../../../base/families/stats/moving/benchmark/suite.ts';

benchMoving('movingSum', movingSum, 1);
