import type { NDArray } from 'numlet/ndarray';
import { writeChart } from './chart.ts';

interface Plot {
  /** The year of the first sample. */
  start: number;
  times: NDArray<'float64'>;
  frequencies: NDArray<'float64'>;
  decibels: NDArray<'float64'>;
  /** The frequencies to mark. */
  tones: number[];
}

/** Draws the spectrogram of carbon.ts, with a line at each of its peaks, as SVG. */
export async function writeSpectrogram(file: string, { start, times, frequencies, decibels, tones }: Plot) {
  const [wide, high] = [times, frequencies].map((axis) => (axis.get(1) - axis.get(0)) / 2);
  const cells = [...times].flatMap((time, i) =>
    [...frequencies].map((frequency, k) => ({
      x: start + time - wide,
      x2: start + time + wide,
      y: frequency - high,
      y2: frequency + high,
      dB: decibels.get(i, k),
    })),
  );
  const scale = { zero: false, nice: false };
  await writeChart(file, {
    title: 'Cycles of carbon dioxide at Mauna Loa',
    width: 540,
    height: 294,
    layer: [
      {
        data: { values: cells },
        mark: 'rect',
        encoding: {
          x: { field: 'x', type: 'quantitative', title: 'year', scale, axis: { format: 'd', grid: false } },
          x2: { field: 'x2' },
          y: { field: 'y', type: 'quantitative', title: 'cycles a year', scale, axis: { grid: false } },
          y2: { field: 'y2' },
          color: { field: 'dB', type: 'quantitative', scale: { scheme: 'viridis', domainMin: -35, clamp: true } },
        },
      },
      {
        data: { values: tones.map((y) => ({ y })) },
        mark: { type: 'rule', color: 'firebrick', strokeDash: [4, 4] },
        encoding: { y: { field: 'y', type: 'quantitative' } },
      },
    ],
  });
}
