import nanmin from '@numlet/stats-nanmin';
import { benchReduction } from '../../../base/engine/reduce/benchmark/suite.ts';

benchReduction(nanmin);
