/** The last so many items. */
export class Recent<T> {
  private items: T[] = [];
  private oldest = 0;

  constructor(private readonly size: number) {}

  /** Returns false if the oldest item had to make way. */
  add(item: T): boolean {
    if (this.items.length < this.size) {
      this.items.push(item);
      return true;
    }
    this.items[this.oldest] = item;
    this.oldest = (this.oldest + 1) % this.size;
    return false;
  }

  /** Oldest first. */
  list(): T[] {
    return [...this.items.slice(this.oldest), ...this.items.slice(0, this.oldest)];
  }

  take(): T[] {
    const all = this.list();
    this.items = [];
    this.oldest = 0;
    return all;
  }
}
