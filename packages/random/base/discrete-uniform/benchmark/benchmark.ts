import discreteUniform from '@numlet/random-base-discrete-uniform';
import { benchDraws } from '../../../../base/families/random/random/benchmark/suite.ts';

benchDraws('discreteUniform', () => discreteUniform(1, 6));
