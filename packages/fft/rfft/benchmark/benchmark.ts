import rfft from '@numlet/fft-rfft';
import { benchTransform } from '../../../base/fourier/benchmark/suite.ts';

benchTransform('rfft', rfft);
