import rfft from '@numlet/fft-rfft';
import { testTransform } from '../../../base/fourier/test/suite.ts';

testTransform('rfft', rfft);
