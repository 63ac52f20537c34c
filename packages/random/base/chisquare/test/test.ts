import chisquare from '@numlet/random-base-chisquare';
import { testScalar } from '../../../../base/random/test/suite.ts';
import { testFit } from '../../../../base/variates/test/suite.ts';

testScalar('chisquare', chisquare, 'chisquare');
testFit('chisquare', chisquare);
