import randu from '@numlet/random-base-randu';
import { benchDraws } from '../../../../base/families/random/random/benchmark/suite.ts';

benchDraws('randu', randu);
