import improvedZiggurat from '@numlet/random-base-improved-ziggurat';
import { testScalar } from '../../../../base/families/random/random/test/suite.ts';
import { testFit } from '../../../../base/families/random/variates/test/suite.ts';

testScalar('improvedZiggurat', improvedZiggurat, 'improved-ziggurat');
testFit('improvedZiggurat', improvedZiggurat);
