import { messageOf } from '../../model/failure.ts';
import { Download } from './download.ts';

/** A browser may remember that an import failed, and never fetch it again, so a retry asks for it by another name. */
export function codeDownload<T>(name: string, load: () => Promise<T>): Download<T> {
  let failedUrl: string | undefined;
  return new Download<T>(name, async () => {
    try {
      return await (failedUrl ? import(/* @vite-ignore */ `${failedUrl}?retry=${Date.now()}`) : load());
    } catch (error) {
      failedUrl ??= /https?:\S+\.js/.exec(messageOf(error))?.[0];
      throw error;
    }
  });
}
