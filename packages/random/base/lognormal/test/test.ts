import lognormal from '@numlet/random-base-lognormal';
import { testScalar } from '../../../../base/random/test/suite.ts';
import { testFit } from '../../../../base/variates/test/suite.ts';

testScalar('lognormal', lognormal, 'lognormal');
testFit('lognormal', lognormal);
