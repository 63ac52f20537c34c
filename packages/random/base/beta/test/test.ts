import beta from '@numlet/random-base-beta';
import { testScalar } from '../../../../base/random/test/suite.ts';
import { testFit } from '../../../../base/variates/test/suite.ts';

testScalar('beta', beta, 'beta');
testFit('beta', beta);
