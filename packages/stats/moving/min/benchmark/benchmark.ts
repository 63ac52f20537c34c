import movingMin from '@numlet/stats-moving-min';
import { benchMoving } from '../../../../base/families/stats/moving/benchmark/suite.ts';

benchMoving('movingMin', movingMin, 1);
