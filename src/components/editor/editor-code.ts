import { codeDownload } from '../running/code-download.ts';

export type EditorCode = typeof import('./codemirror.ts');

export const editorCode = codeDownload<EditorCode>('The editor', () => import('./codemirror.ts'));
