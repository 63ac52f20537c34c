import randu from '@numlet/random-base-randu';
import { benchDraws } from '../../../../base/random/benchmark/suite.ts';

benchDraws('randu', randu);
