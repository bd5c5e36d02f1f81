import { fetchedCode } from '../../../core/download-error.ts';
import { serveInBrowser } from '../../../runtime/browser/browser-serve.ts';
import { programService } from './program-service.ts';

serveInBrowser(
  programService(async (onProgress) => (await fetchedCode(import('./browser-ruby.ts'))).downloadRuby(onProgress)),
);
