import { writeChart } from './chart.ts';

/** Draws the mean delays of flights.ts, by airport and month, as SVG. */
export async function writeDelays(file: string, values: object[]) {
  await writeChart(file, {
    title: 'Mean delay by airport and month',
    data: { values },
    mark: 'bar',
    encoding: {
      x: { field: 'origin', type: 'nominal', title: 'airport' },
      xOffset: { field: 'month', type: 'nominal' },
      y: { field: 'mean', type: 'quantitative', title: 'minutes' },
      color: { field: 'month', type: 'nominal' },
    },
  });
}
