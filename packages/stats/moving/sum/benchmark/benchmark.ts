import movingSum from '@numlet/stats-moving-sum';
import { benchMoving } from '../../../../base/moving/benchmark/suite.ts';

benchMoving('movingSum', movingSum, 1);
