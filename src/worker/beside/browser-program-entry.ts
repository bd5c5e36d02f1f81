import { fetchedCode } from '../../model/download-error.ts';
import { post, serveInBrowser } from '../browser-serve.ts';
import { servePrograms } from './serve-programs.ts';

serveInBrowser(
  servePrograms(async (onProgress) => (await fetchedCode(import('./browser-ruby.ts'))).downloadRuby(onProgress), post),
);
