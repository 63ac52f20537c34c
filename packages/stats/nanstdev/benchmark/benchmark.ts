import nanstdev from '@numlet/stats-nanstdev';
import { benchReduction } from '../../../base/reduce/benchmark/suite.ts';

benchReduction(nanstdev);
