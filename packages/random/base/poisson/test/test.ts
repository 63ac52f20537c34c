import poisson from '@numlet/random-base-poisson';
import { testScalar } from '../../../../base/random/test/suite.ts';
import { testFit } from '../../../../base/variates/test/suite.ts';

testScalar('poisson', poisson, 'poisson');
testFit('poisson', poisson);
