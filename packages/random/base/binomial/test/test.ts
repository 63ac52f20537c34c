import binomial from '@numlet/random-base-binomial';
import { testScalar } from '../../../../base/families/random/random/test/suite.ts';
import { testFit } from '../../../../base/families/random/variates/test/suite.ts';

testScalar('binomial', binomial, 'binomial');
testFit('binomial', binomial);
