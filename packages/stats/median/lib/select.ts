// Selection in a range of numbers without NaN. Each range is from `from` up to, but not including, `to`.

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

/** Moves the elements that equal the pivot to the front, and gives their end. */
function skipEqual(a: Float64Array, from: number, to: number, pivot: number): number {
  for (let i = from; i < to; i++) {
    const value = a[i];
    if (value > pivot) continue;
    a[i] = a[from];
    a[from++] = value;
  }
  return from;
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
  const k = from + Math.floor((end - from) / 2);
  select(a, from, end, k);
  return a[k];
}

/** Puts at index k what a sort would, with nothing greater before it and nothing less after it, in linear time. */
export function select(a: Float64Array, from: number, to: number, k: number): void {
  // A guess that leaves over seven eighths of the range is followed by a safe pivot, so the range shrinks geometrically.
  for (let safe = false; to - from > 8; ) {
    const length = to - from;
    const pivot: number = safe ? safePivot(a, from, to) : guess(a, from, to);
    const below = partition(a, from, to, pivot);
    if (k < below) to = below;
    else if (!safe && 8 * (below - from) >= length) from = below;
    else from = skipEqual(a, below, to, pivot);
    if (k < from) return;
    safe = !safe && 8 * (to - from) > 7 * length;
  }
  insertionSort(a, from, to);
}
