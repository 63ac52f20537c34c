import incrmstdev from '@numlet/stats-incr-mstdev';
import { benchMoving } from '../../../../base/incr/benchmark/suite.ts';

benchMoving('incrmstdev', incrmstdev);
