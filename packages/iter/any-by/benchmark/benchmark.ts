import iterAnyBy from '@numlet/iter-any-by';
import { benchOver } from '../../../base/iter/benchmark/suite.ts';

benchOver('iterAnyBy', (source) => iterAnyBy(source, (x) => x > 2));
