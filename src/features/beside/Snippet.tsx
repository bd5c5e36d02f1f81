import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { LANGUAGE_NAMES, RUBY_SIZE, type Language } from '../../core/beside.ts';
import { afterReplacing, type Drafts } from '../../core/progress-changes.ts';
import { editorCode } from '../../widgets/editor/editor-code.ts';
import { SqlEditor } from '../../widgets/editor/SqlEditor.tsx';
import { typedEarly } from '../../widgets/editor/typed-early.ts';
import { Stale } from '../../widgets/results/Stale.tsx';
import { useDownload } from '../../widgets/page/download.ts';
import { Toolbar } from '../../widgets/panel/Toolbar.tsx';
import { Troubles } from '../../widgets/panel/Troubles.tsx';
import { useDataset } from '../../widgets/panel/use-dataset.ts';
import { failedEarlier, useJob } from '../../widgets/panel/use-job.ts';
import { siteHost } from '../site/site-host.ts';
import { runSnippet, type SnippetRun } from './run-snippet.tsx';
import { SYNTAX } from './syntax.ts';

interface Props {
  language: Language | 'sql';
  /** The title of its task. */
  title: string;
  code: string;
  dataset: string;
  /** Slots: the code and its result, as the build rendered them. */
  highlighted?: ComponentChildren;
  result?: ComponentChildren;
}

/** A task in one language, to edit and run. */
export function Snippet({ language, title, code, dataset, highlighted, result }: Props): JSX.Element {
  const panel = useRef<HTMLDivElement>(null);
  const [{ draft: text = code, setAside }, setDrafts] = useState<Drafts>({});
  const [ran, setRan] = useState<SnippetRun>();
  // Only a snippet that the reader is using need say that a download failed.
  const [isInUse, setInUse] = useState(false);
  const editor = useDownload(editorCode);
  const data = useDataset(siteHost, dataset, 'sqlite');
  const job = useJob();
  useLayoutEffect(() => setDrafts({ draft: typedEarly(panel.current, code) }), []);

  const run = (script = text, isExpanded = false): void =>
    job.start('run', script, (watch) => runSnippet({ language, dataset, text: script, isExpanded }, watch), setRan);
  const replaceText = (next: string): void => setDrafts((drafts) => afterReplacing(drafts, next, code));
  const reset = (): void => {
    job.cancel();
    replaceText(code);
    setRan(undefined);
  };
  // The page holds only the first rows of a long result, so seeing the rest takes a run.
  const showMore = ({ target }: Event): void => {
    if (target instanceof Element && target.closest('[data-more]')) run(code, true);
  };
  const shownText = ran?.text ?? code;

  return (
    <div ref={panel} class="snippet" onFocusIn={() => setInUse(true)}>
      <SqlEditor
        label={`${LANGUAGE_NAMES[language]}: ${title}`}
        text={text}
        highlighted={highlighted}
        code={editor.value}
        syntax={language === 'sql' ? undefined : SYNTAX[language]}
        schema={language === 'sql' ? data.value?.description.schema : undefined}
        mark={ran?.text === text ? ran.place : undefined}
        onEdit={(draft) => setDrafts((drafts) => ({ ...drafts, draft }))}
        onSubmit={() => run()}
      />
      <Toolbar
        job={job}
        download={{ name: LANGUAGE_NAMES.ruby, size: RUBY_SIZE }}
        announcement={ran?.text === text ? ran.announcement : undefined}
        onRun={() => run()}
        onReset={reset}
        onRestore={setAside === undefined || setAside === text ? undefined : () => replaceText(setAside)}
      />
      <div>
        <Stale when={failedEarlier(job, text)}>
          <Troubles job={job.state} downloads={isInUse ? [editor, data] : []} written="code" redo={() => run()} />
        </Stale>
        <Stale when={shownText !== text} label={shownText === code ? 'From the original code' : undefined}>
          {ran ? ran.output : <div onClick={showMore}>{result}</div>}
        </Stale>
      </div>
    </div>
  );
}
