import nanstdev from '@numlet/stats-nanstdev';
import { benchReduction } from '../../../base/engine/reduce/benchmark/suite.ts';

benchReduction(nanstdev);
