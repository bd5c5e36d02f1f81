import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { codeDownload, useDownload } from '../../../../widgets/page/download.ts';

const markdownCode = codeDownload(
  'The code that shows Markdown',
  'render-markdown',
  () => import('./render-markdown.ts'),
);

/** Until its renderer arrives, the text is shown as it was written. */
export function Markdown({ source }: { source: string }): JSX.Element {
  const code = useDownload(markdownCode).value ?? markdownCode.value;
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => holder.current?.replaceChildren(code ? code.renderMarkdown(source) : source), [code, source]);
  return <div ref={holder} class={code ? 'markdown prose' : 'markdown unrendered'} />;
}
