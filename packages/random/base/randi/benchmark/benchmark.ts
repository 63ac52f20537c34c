import randi from '@numlet/random-base-randi';
import { benchDraws } from '../../../../base/families/random/random/benchmark/suite.ts';

benchDraws('randi', randi);
