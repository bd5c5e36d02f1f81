import url from 'sql.js/dist/sql-wasm-browser.wasm?url';
import { download } from '../downloads/engine-file.ts';
import { SQLITE_BYTES } from '../downloads/engine-sizes.ts';

export const downloadSqlite = async (): Promise<ArrayBuffer> =>
  (await download({ url, bytes: SQLITE_BYTES })).arrayBuffer();
