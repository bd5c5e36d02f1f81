import { fetchedCode } from '../../../core/download-error.ts';
import { post, serveInBrowser } from '../../../runtime/browser/browser-serve.ts';
import { servePrograms } from './serve-programs.ts';

serveInBrowser(
  servePrograms(async (onProgress) => (await fetchedCode(import('./browser-ruby.ts'))).downloadRuby(onProgress), post),
);
