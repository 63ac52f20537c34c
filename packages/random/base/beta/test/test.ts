import beta from '@numlet/random-base-beta';
import { testScalar } from '../../../../base/families/random/random/test/suite.ts';
import { testFit } from '../../../../base/families/random/variates/test/suite.ts';

testScalar('beta', beta, 'beta');
testFit('beta', beta);
