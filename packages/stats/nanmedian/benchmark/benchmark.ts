import nanmedian from '@numlet/stats-nanmedian';
import { benchReduction } from '../../../base/engine/reduce/benchmark/suite.ts';

benchReduction(nanmedian);
