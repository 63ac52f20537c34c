import incrmpcorr from '@numlet/stats-incr-mpcorr';
import { benchMoving } from '../../../../base/incr/benchmark/suite.ts';

benchMoving('incrmpcorr', incrmpcorr);
