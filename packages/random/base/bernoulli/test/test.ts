import bernoulli from '@numlet/random-base-bernoulli';
import { testScalar } from '../../../../base/families/random/random/test/suite.ts';

testScalar('bernoulli', bernoulli, 'bernoulli');
