import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Figure } from '../../figures/figure.ts';
import type { EngineName } from '../../core/exercise.ts';
import type { QueryFigure } from '../../core/figure-names.ts';
import type { RunOutcome } from '../../core/outcome.ts';
import { afterReplacing, type Drafts } from '../../core/progress-changes.ts';
import type { Watch } from '../../runtime/runner.ts';
import { editorCode } from '../editor/editor-code.ts';
import { SqlEditor } from '../editor/SqlEditor.tsx';
import { typedEarly } from '../editor/typed-early.ts';
import { drawOn } from '../figure/draw.ts';
import { Figures } from '../figure/Figures.tsx';
import type { Host } from '../host.ts';
import { announcementOf, RunOutput } from '../results/RunOutput.tsx';
import { Stale } from '../results/Stale.tsx';
import { useDownload } from '../page/download.ts';
import { useSeen } from '../page/use-awake.ts';
import { NotebookLink } from '../panel/NotebookLink.tsx';
import { Toolbar } from '../panel/Toolbar.tsx';
import { Troubles } from '../panel/Troubles.tsx';
import { startEarly, useDataset, useIsFirstPanel } from '../panel/use-dataset.ts';
import { failedEarlier, useJob } from '../panel/use-job.ts';

export interface ExampleProps {
  sql: string;
  engine: EngineName;
  dataset: string;
  /** The examples that this one continues. */
  before: string[];
  /** The figure that is open from the start. */
  figure?: Figure;
  /** The result would make a chart. */
  hasChart: boolean;
  offersPlan: boolean;
  /** Slots: the SQL, its result and its figure, as the build rendered them. */
  highlighted?: ComponentChildren;
  result?: ComponentChildren;
  picture?: ComponentChildren;
}

export function RunnableExample(props: ExampleProps & { host: Host }): JSX.Element {
  const { host, sql, engine, dataset, before, figure, highlighted, result } = props;
  const panel = useRef<HTMLDivElement>(null);
  const [{ draft: text = sql, setAside }, setDrafts] = useState<Drafts>({});
  const [ran, setRan] = useState<{ text: string; outcome: RunOutcome; isExpanded: boolean }>();
  // A lesson has many examples, and only one that the reader is using need say that a download failed.
  const [isInUse, setInUse] = useState(false);
  const code = useDownload(editorCode);
  const isSeen = useSeen(panel);
  const data = useDataset(host, dataset, engine, useIsFirstPanel(panel) || isSeen);
  const job = useJob();
  useLayoutEffect(() => setDrafts({ draft: typedEarly(panel.current, sql) }), []);

  const run = (script = text, isExpanded = false): void => {
    const work = async (watch: Watch): Promise<RunOutcome> => {
      const file = await host.dataset(dataset).get(watch.signal);
      return host.runner.run(engine, { dataset: file.dataset, before, sql: script }, watch);
    };
    job.start('run', script, work, (outcome) => setRan({ text: script, outcome, isExpanded }));
  };
  const edit = (draft: string): void => {
    startEarly(host, dataset, engine);
    setDrafts((drafts) => ({ ...drafts, draft }));
  };
  const replaceText = (next: string): void => setDrafts((drafts) => afterReplacing(drafts, next, sql));
  const reset = (): void => {
    job.cancel();
    replaceText(sql);
    setRan(undefined);
  };
  // The page holds only the first rows of a long result, so seeing the rest takes a run.
  const showMore = ({ target }: Event): void => {
    if (target instanceof Element && target.closest('[data-more]')) run(sql, true);
  };
  const shownText = ran?.text ?? sql;
  const offered: QueryFigure[] = props.hasChart && !ran ? ['chart'] : [];
  if (props.offersPlan) offered.push('plan');

  return (
    <div ref={panel} onFocusIn={() => setInUse(true)}>
      <SqlEditor
        label="Example SQL"
        text={text}
        highlighted={highlighted}
        code={code.value}
        dialect={engine}
        schema={data.value?.description.schema}
        mark={ran?.text === text ? ran.outcome.failure?.place : undefined}
        onEdit={edit}
        onSubmit={() => run()}
      />
      <Toolbar
        job={job}
        announcement={ran?.text === text ? announcementOf(ran.outcome) : undefined}
        onRun={() => run()}
        onReset={reset}
        onRestore={setAside === undefined || setAside === text ? undefined : () => replaceText(setAside)}
      >
        <NotebookLink links={host.links} seed={{ title: '', engine, dataset, cells: [...before, text] }} />
      </Toolbar>
      <Stale when={failedEarlier(job, text)}>
        <Troubles job={job.state} downloads={isInUse ? [code, data] : []} redo={() => run()} />
      </Stale>
      <Stale when={shownText !== text} label={shownText === sql ? 'From the original example' : undefined}>
        {ran ? (
          <RunOutput outcome={ran.outcome} startExpanded={ran.isExpanded} />
        ) : (
          <div onClick={showMore}>{result}</div>
        )}
      </Stale>
      <Figures
        {...{ engine, text, ran, isSeen }}
        draw={drawOn(host, engine, dataset, before)}
        offered={offered}
        built={figure && { text: sql, figure }}
      >
        {props.picture}
      </Figures>
    </div>
  );
}
