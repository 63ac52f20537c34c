import irfft from '@numlet/fft-irfft';
import { benchTransform } from '../../../base/families/fft/fourier/benchmark/suite.ts';

benchTransform('irfft', irfft);
