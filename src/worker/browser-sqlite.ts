import wasmUrl from 'sql.js/dist/sql-wasm-browser.wasm?url';

export async function downloadSqlite(): Promise<ArrayBuffer> {
  const response = await fetch(wasmUrl);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.arrayBuffer();
}
