import { codeDownload } from '../page/download.ts';

export type EditorCode = typeof import('./codemirror.ts');

export const editorCode = codeDownload<EditorCode>('The editor', 'codemirror', () => import('./codemirror.ts'));
