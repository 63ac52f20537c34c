import iterRandu from '@numlet/random-iter-randu';
import { benchSequence } from '../../../../base/families/iter/iter/benchmark/suite.ts';

benchSequence('iterRandu', (iter) => iterRandu({ seed: 1, iter }));
