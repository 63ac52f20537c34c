import chisquare from '@numlet/random-base-chisquare';
import { testScalar } from '../../../../base/families/random/random/test/suite.ts';
import { testFit } from '../../../../base/families/random/variates/test/suite.ts';

testScalar('chisquare', chisquare, 'chisquare');
testFit('chisquare', chisquare);
