import incrkurtosis from '@numlet/stats-incr-kurtosis';
import { benchCumulative } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchCumulative('incrkurtosis', incrkurtosis);
