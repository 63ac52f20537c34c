import boxMuller from '@numlet/random-base-box-muller';
import { benchDraws } from '../../../../base/families/random/random/benchmark/suite.ts';

benchDraws('boxMuller', boxMuller);
