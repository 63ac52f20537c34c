import nanmedian from '@numlet/stats-nanmedian';
import { benchReduction } from '../../../base/reduce/benchmark/suite.ts';

benchReduction(nanmedian);
