import iterNoneBy from '@numlet/iter-none-by';
import { benchOver } from '../../../base/iter/benchmark/suite.ts';

benchOver('iterNoneBy', (source) => iterNoneBy(source, (x) => x > 2));
