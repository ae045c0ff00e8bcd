type Numbers = Float64Array | Uint32Array | Uint8Array;

/** A list of numbers that grows, at a few bytes each and out of the garbage collector's sight. */
export class Column<Values extends Numbers> {
  /** Longer than `length`, and replaced when the column grows. */
  values: Values;
  length = 0;

  constructor(private readonly Type: new (length: number) => Values) {
    this.values = new Type(1024);
  }

  push(value: number): void {
    if (this.length === this.values.length) {
      const larger = new this.Type(this.length * 2);
      larger.set(this.values);
      this.values = larger;
    }
    this.values[this.length++] = value;
  }
}
