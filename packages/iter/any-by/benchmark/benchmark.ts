import iterAnyBy from '@numlet/iter-any-by';
import { benchOver } from '../../../base/families/iter/iter/benchmark/suite.ts';

benchOver('iterAnyBy', (source) => iterAnyBy(source, (x) => x > 2));
