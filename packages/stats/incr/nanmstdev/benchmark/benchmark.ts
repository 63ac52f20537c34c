import incrnanmstdev from '@numlet/stats-incr-nanmstdev';
import { benchMoving } from '../../../../base/incr/benchmark/suite.ts';

benchMoving('incrnanmstdev', incrnanmstdev);
