import fft from '@numlet/fft-fft';
import { benchTransform } from '../../../base/fourier/benchmark/suite.ts';

benchTransform('fft', fft);
