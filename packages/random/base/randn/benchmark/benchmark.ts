import randn from '@numlet/random-base-randn';
import { benchDraws } from '../../../../base/families/random/random/benchmark/suite.ts';

benchDraws('randn', randn);
