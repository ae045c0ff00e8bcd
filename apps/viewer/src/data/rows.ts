import { ask, type Row } from "./api.ts";

const PAGE = 100;
const MOST_PAGES = 60;

/** The rows of one filter, fetched a page at a time. A row never changes, and only the last page grows. */
export class RowCache {
  private readonly pages = new Map<number, readonly Row[]>();

  constructor(readonly query: string) {}

  at(row: number): Row | undefined {
    return this.pages.get(Math.floor(row / PAGE))?.[row % PAGE];
  }

  /** Fetches what is missing of the rows before `end`. */
  async load(start: number, end: number): Promise<void> {
    const missing: number[] = [];
    for (let page = Math.floor(Math.max(0, start) / PAGE); page * PAGE < end; page++) {
      if (!this.at(Math.min(end, (page + 1) * PAGE) - 1)) missing.push(page);
    }
    await Promise.all(missing.map((page) => this.fetch(page)));
  }

  private async fetch(page: number): Promise<void> {
    const known = this.pages.get(page) ?? [];
    const rows = await ask<Row[]>(
      `rows?start=${page * PAGE + known.length}&count=${PAGE - known.length}&${this.query}`,
    );
    if (known.length + rows.length <= (this.pages.get(page)?.length ?? 0)) return;
    this.pages.delete(page);
    this.pages.set(page, [...known, ...rows]);
    if (this.pages.size > MOST_PAGES) this.pages.delete(this.pages.keys().next().value as number);
  }
}
