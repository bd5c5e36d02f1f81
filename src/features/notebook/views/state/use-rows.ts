import { useEffect, useState } from 'preact/hooks';
import type { Result, Row } from '../../../../core/result.ts';
import { PAGE_ROWS, readPage, type StoredRows } from '../../model/stored-rows.ts';

async function readRows(stored: StoredRows, first: number, count: number): Promise<Row[]> {
  const firstPage = Math.floor(first / PAGE_ROWS);
  const length = Math.ceil(Math.min(first + count, stored.rowCount) / PAGE_ROWS) - firstPage;
  const pages = await Promise.all(Array.from({ length }, (_, index) => readPage(stored, firstPage + index)));
  const start = first - firstPage * PAGE_ROWS;
  return pages.flat().slice(start, start + count);
}

interface Read {
  first: number;
  /** Absent when the browser has lost the rows, as it does when its storage is cleared. */
  result?: Result;
}

/** Some rows of a stored result. The last that were read stay until these arrive, so that nothing blinks. */
export function useRows(stored: StoredRows, first: number, count: number): Read | undefined {
  const [read, setRead] = useState<Read>();
  useEffect(() => {
    let isWanted = true;
    readRows(stored, first, count).then(
      (rows) => isWanted && setRead({ first, result: { columns: stored.columns, rows } }),
      () => isWanted && setRead({ first }),
    );
    return () => void (isWanted = false);
  }, [stored, first, count]);
  return read;
}
