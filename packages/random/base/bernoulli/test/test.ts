import bernoulli from '@numlet/random-base-bernoulli';
import { testScalar } from '../../../../base/random/test/suite.ts';

testScalar('bernoulli', bernoulli, 'bernoulli');
