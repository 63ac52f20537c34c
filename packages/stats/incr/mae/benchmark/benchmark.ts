import incrmae from '@numlet/stats-incr-mae';
import { benchCumulative } from '../../../../base/incr/benchmark/suite.ts';

benchCumulative('incrmae', incrmae);
