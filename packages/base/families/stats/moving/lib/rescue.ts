// Takes a line again at the scales that its values call for, where squares left the range. It mirrors rescue.h.
import { DOWN, improvesStdev, scaleOfValue, UP } from '@numlet/base-incr/internal';
import type { Job, Lines, Statistic } from './types.js';

type Fill = (job: Job, line: number, table: Float64Array) => boolean;

/** For a correlation the scales cancel; a standard deviation has that of x. */
type Kind = 'stdev' | 'correlation';

const indexOf = (x: Lines, line: number, j: number): number => x.offset + line * x.stride1 + j * x.stride2;

function scalesOf(x: Lines, line: number, N: number): number[] {
  let down = false;
  let up = false;
  for (let j = 0; j < N; j++) {
    const scale = scaleOfValue(x.data[indexOf(x, line, j)]);
    down ||= scale === DOWN;
    up ||= scale === UP;
  }
  return [1, ...(down ? [DOWN] : []), ...(up ? [UP] : [])];
}

function scaled(x: Lines, line: number, N: number, scale: number): Lines {
  const data = Float64Array.from({ length: N }, (_, j) => x.data[indexOf(x, line, j)] * scale);
  return { storage: 'float64', data, stride1: 0, stride2: 1, offset: 0 };
}

/** `fill` says whether any result is in doubt. */
export function rescuing(kind: Kind, fill: Fill): Statistic['fill'] {
  return (job, line, table) => {
    if (!fill(job, line, table)) return;
    const { N, x, y, out } = job;
    const scalesOfY = kind === 'stdev' ? [1] : scalesOf(y, line, N);
    for (const scaleX of scalesOf(x, line, N)) {
      for (const scaleY of scalesOfY.slice(scaleX === 1 ? 1 : 0)) {
        const again = {
          ...job,
          x: scaled(x, line, N, scaleX),
          y: scaled(y, line, N, scaleY),
          out: scaled(out, line, N, 0),
        };
        fill(again, 0, table);
        for (const [j, result] of again.out.data.entries()) {
          const at = indexOf(out, line, j);
          if (kind === 'stdev' && improvesStdev(out.data[at], result, scaleX)) out.data[at] = result / scaleX;
          else if (kind === 'correlation' && Number.isNaN(out.data[at])) out.data[at] = result;
        }
      }
    }
  };
}
