import poisson from '@numlet/random-base-poisson';
import { benchDraws } from '../../../../base/families/random/random/benchmark/suite.ts';

benchDraws('poisson', () => poisson(4));
