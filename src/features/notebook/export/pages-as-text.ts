import type { Row } from '../../../core/result.ts';
import { eachPage, type StoredRows } from '../model/stored-rows.ts';

/** Joining a thousand blobs at once holds the page for 70 ms, so they are joined as they come. */
const MOST_LOOSE_PARTS = 50;

/** Each page waits for its bytes, which lets the thread do other work in between. */
export async function pagesAsText(rows: StoredRows, textOf: (page: Row[]) => string, between = ''): Promise<Blob> {
  let parts: Blob[] = [];
  for await (const page of eachPage(rows)) {
    parts.push(new Blob([parts.length > 0 ? between : '', textOf(page)]));
    if (parts.length > MOST_LOOSE_PARTS) parts = [new Blob(parts)];
  }
  return new Blob(parts);
}
