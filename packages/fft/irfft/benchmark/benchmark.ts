import irfft from '@numlet/fft-irfft';
import { benchTransform } from '../../../base/fourier/benchmark/suite.ts';

benchTransform('irfft', irfft);
