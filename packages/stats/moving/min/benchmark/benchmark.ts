import movingMin from '@numlet/stats-moving-min';
import { benchMoving } from '../../../../base/moving/benchmark/suite.ts';

benchMoving('movingMin', movingMin, 1);
