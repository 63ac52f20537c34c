// Quicksort that enters only the ranges with a wanted rank, and so is also selection. kernel.h is its twin.
// Each range is from `from` up to, but not including, `to`.

/** A range of at most this length is sorted by insertion. */
const SHORT = 12;

function insertionSort(a: Float64Array, from: number, to: number): void {
  for (let i = from + 1; i < to; i++) {
    const value = a[i];
    let j = i;
    for (; j > from && a[j - 1] > value; j--) a[j] = a[j - 1];
    a[j] = value;
  }
}

/** Moves the elements below the pivot to the front, and gives their end. No branch depends on the data. */
function partition(a: Float64Array, from: number, to: number, pivot: number): number {
  let end = from;
  for (let i = from; i < to; i++) {
    const value = a[i];
    a[i] = a[end];
    a[end] = value;
    end += +(value < pivot);
  }
  return end;
}

/** The same for the elements up to and including the limit. With Infinity, those are all but NaN. */
export function partitionUpTo(a: Float64Array, from: number, to: number, limit: number): number {
  let end = from;
  while (end < to && a[end] <= limit) end++;
  for (let i = end; i < to; i++) {
    const value = a[i];
    a[i] = a[end];
    a[end] = value;
    end += +(value <= limit);
  }
  return end;
}

function middleOf(a: number, b: number, c: number): number {
  return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
}

/** The middle of three elements, or in a long range the middle of three such (Tukey's ninther). */
function guess(a: Float64Array, from: number, to: number): number {
  const step = Math.floor((to - from - 1) / 8);
  const centre = middleOf(a[from + step], a[from + 4 * step], a[from + 7 * step]);
  if (step < 8) return centre;
  const early = middleOf(a[from], a[from + 3 * step], a[from + 6 * step]);
  return middleOf(early, centre, middleOf(a[from + 2 * step], a[from + 5 * step], a[from + 8 * step]));
}

/** The median of the medians of fives, which has three tenths of the range on each side. */
function safePivot(a: Float64Array, from: number, to: number): number {
  let end = from;
  for (let i = from; i + 5 <= to; i += 5, end++) {
    insertionSort(a, i, i + 5);
    const median = a[i + 2];
    a[i + 2] = a[end];
    a[end] = median;
  }
  const middle = from + Math.floor((end - from) / 2);
  arrange(a, from, end, [middle]);
  return a[middle];
}

/** The wanted ranks are those from `first` up to `last`, or all if there is no list. */
// biome-ignore format: the range, then its ranks
function arrangeRange(
  a: Float64Array, from: number, to: number, safe: boolean,
  ranks: readonly number[] | undefined, first: number, last: number,
): void {
  while (to - from > SHORT) {
    const length = to - from;
    const pivot = safe ? safePivot(a, from, to) : guess(a, from, to);
    // Only another thread can have put a NaN here, and no range would shrink around it.
    if (pivot !== pivot) return;
    const below = partition(a, from, to, pivot);
    // The copies of the pivot are in place. A pass to set them aside pays only where there may be many.
    const placed = safe || 8 * (below - from) < length ? partitionUpTo(a, below, to, pivot) : below;
    // A guess that leaves over seven eighths is followed by a safe pivot, so the ranges shrink geometrically.
    const most = safe ? length : length - Math.floor(length / 8);
    let next = first;
    while (ranks && next < last && ranks[next] < below) next++;
    if (!ranks || next > first) arrangeRange(a, from, below, below - from > most, ranks, first, next);
    first = next;
    while (ranks && first < last && ranks[first] < placed) first++;
    if (ranks && first === last) return;
    from = placed;
    safe = to - from > most;
  }
  insertionSort(a, from, to);
}

/**
 * Puts at each of the ranks, which do not decrease, what a sort would put there. With no ranks, it sorts. There must be
 * no NaN, and -0 counts as 0.
 */
export function arrange(a: Float64Array, from: number, to: number, ranks?: readonly number[]): void {
  arrangeRange(a, from, to, false, ranks, 0, ranks?.length ?? 0);
}
