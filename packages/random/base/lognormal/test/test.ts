import lognormal from '@numlet/random-base-lognormal';
import { testScalar } from '../../../../base/families/random/random/test/suite.ts';
import { testFit } from '../../../../base/families/random/variates/test/suite.ts';

testScalar('lognormal', lognormal, 'lognormal');
testFit('lognormal', lognormal);
