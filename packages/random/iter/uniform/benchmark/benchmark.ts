import iterUniform from '@numlet/random-iter-uniform';
import { benchSequence } from '../../../../base/families/iter/iter/benchmark/suite.ts';

benchSequence('iterUniform', (iter) => iterUniform(2, 5, { seed: 1, iter }));
