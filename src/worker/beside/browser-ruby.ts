import wasmUrl from '@ruby/4.0-wasm-wasi/dist/ruby.wasm?url';
import { RUBY_BYTES } from '../../model/beside.ts';
import { download, openCache } from '../cached-download.ts';
import type { Interpreter } from './outcome.ts';
import { loadRuby } from './ruby.ts';

/** `onProgress` is given the share that has arrived, from 0 to 1. */
export async function downloadRuby(onProgress: (share: number) => void): Promise<Interpreter> {
  onProgress(0);
  const cache = await openCache('rowcraft-ruby', [wasmUrl]);
  let bytes = 0;
  const percent = (): number => Math.floor((100 * bytes) / RUBY_BYTES);
  const wasm = await download(wasmUrl, cache, (count) => {
    const before = percent();
    bytes += count;
    if (percent() > before) onProgress(Math.min(percent() / 100, 1));
  });
  const ruby = await loadRuby(await wasm.arrayBuffer());
  // Only a file that has proved to work is kept, so that a bad download cannot stick.
  if (cache && !(await cache.match(wasmUrl))) await cache.put(wasmUrl, new Response(wasm)).catch(() => undefined);
  return ruby;
}
