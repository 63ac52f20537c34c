import incrnanmstdev from '@numlet/stats-incr-nanmstdev';
import { benchMoving } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchMoving('incrnanmstdev', incrnanmstdev);
