import nanmin from '@numlet/stats-nanmin';
import { benchReduction } from '../../../base/reduce/benchmark/suite.ts';

benchReduction(nanmin);
