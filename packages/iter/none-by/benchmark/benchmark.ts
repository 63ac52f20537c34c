import iterNoneBy from '@numlet/iter-none-by';
import { benchOver } from '../../../base/families/iter/iter/benchmark/suite.ts';

benchOver('iterNoneBy', (source) => iterNoneBy(source, (x) => x > 2));
