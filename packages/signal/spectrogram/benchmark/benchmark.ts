import { bench, values } from '@numlet/benchmark';
import spectrogram from '@numlet/signal-spectrogram';

const prepare = (n) => {
  const x = values(n);
  return () => spectrogram(x);
};
bench('spectrogram', prepare, { routine: spectrogram, sizes: [1e3, 1e4, 1e6] });
