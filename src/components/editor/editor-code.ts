import { messageOf } from '../../model/failure.ts';
import { Download } from '../running/download.ts';

export type EditorCode = typeof import('./codemirror.ts');

let failedUrl: string | undefined;

/** A browser may remember that an import failed, and never fetch it again, so a retry asks for it by another name. */
async function importEditor(): Promise<EditorCode> {
  try {
    return await (failedUrl
      ? import(/* @vite-ignore */ `${failedUrl}?retry=${Date.now()}`)
      : import('./codemirror.ts'));
  } catch (error) {
    failedUrl ??= /https?:\S+\.js/.exec(messageOf(error))?.[0];
    throw error;
  }
}

export const editorCode = new Download('The editor', importEditor);
