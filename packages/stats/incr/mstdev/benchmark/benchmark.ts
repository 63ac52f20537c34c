import incrmstdev from '@numlet/stats-incr-mstdev';
import { benchMoving } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchMoving('incrmstdev', incrmstdev);
