import poisson from '@numlet/random-base-poisson';
import { testScalar } from '../../../../base/families/random/random/test/suite.ts';
import { testFit } from '../../../../base/families/random/variates/test/suite.ts';

testScalar('poisson', poisson, 'poisson');
testFit('poisson', poisson);
