import rfft from '@numlet/fft-rfft';
import { benchTransform } from '../../../base/families/fft/fourier/benchmark/suite.ts';

benchTransform('rfft', rfft);
