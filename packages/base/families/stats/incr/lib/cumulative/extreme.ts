/** The least or the greatest value. One instance uses only one of `min` and `max`. */
export class Extreme {
  count = 0;
  value = 0;

  constructor(private readonly greatest: boolean) {
    this.value = greatest ? -Infinity : Infinity;
  }

  min(x: number): void {
    if (!(x > this.value)) this.value = Math.min(this.value, x);
    this.count++;
  }

  max(x: number): void {
    if (!(x < this.value)) this.value = Math.max(this.value, x);
    this.count++;
  }

  merge(other: Extreme): void {
    this.value = (this.greatest ? Math.max : Math.min)(this.value, other.value);
  }

  save(): number[] {
    return [this.value];
  }

  load(values: number[]): void {
    this.value = values[0];
  }
}
