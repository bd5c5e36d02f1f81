import url from '@ruby/4.0-wasm-wasi/dist/ruby.wasm?url';
import { RUBY_BYTES } from '../../../core/beside.ts';
import { openCache, startFromFiles } from '../../../runtime/downloads/cached-download.ts';
import type { Interpreter } from './outcome.ts';
import { loadRuby } from './ruby.ts';

/** `onProgress` is given the share that has arrived, from 0 to 1. */
export async function downloadRuby(onProgress: (share: number) => void): Promise<Interpreter> {
  const cache = await openCache('rowcraft-ruby', [url]);
  return startFromFiles({ wasm: { url, bytes: RUBY_BYTES } }, cache, onProgress, async ({ wasm }) =>
    loadRuby(await wasm.arrayBuffer()),
  );
}
