import iterEveryBy from '@numlet/iter-every-by';
import { benchOver } from '../../../base/families/iter/iter/benchmark/suite.ts';

benchOver('iterEveryBy', (source) => iterEveryBy(source, (x) => x < 2));
