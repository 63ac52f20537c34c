import binomial from '@numlet/random-base-binomial';
import { testScalar } from '../../../../base/random/test/suite.ts';
import { testFit } from '../../../../base/variates/test/suite.ts';

testScalar('binomial', binomial, 'binomial');
testFit('binomial', binomial);
