import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { FailureError } from '../../core/failure.ts';
import { KINDS } from '../../core/kinds.ts';
import { ENGINES } from '../../engine/engines.ts';
import { sqlHtml } from '../editor/sql-html.ts';
import { Brief } from '../exercise/Brief.tsx';
import { ExercisePanel, type ExerciseProps } from '../exercise/ExercisePanel.tsx';
import type { TabName } from '../exercise/Reference.tsx';
import { Tables } from '../exercise/Tables.tsx';
import type { ExerciseFile, ExerciseHost } from '../host.ts';
import { FailedDownload } from '../page/FailedDownload.tsx';
import { useDownload } from '../page/download.ts';

export interface Question {
  id: string;
  title: string;
  /** A few words above the title, such as "2 points". */
  facts?: string;
  /** Where it comes from, under the title. */
  source?: ComponentChildren;
  /** Shown above the prompt. */
  notice?: ComponentChildren;
}

interface Props {
  host: ExerciseHost;
  question: Question;
  /** Of the title. */
  Heading?: 'h1' | 'h2' | 'h3';
}

function panelPropsOf({ exercise, lock, html, offersPlan }: ExerciseFile): ExerciseProps {
  const { id, title, kind, engine, dataset, starter } = exercise;
  const absent: [TabName, boolean][] = [
    ['Tables', true],
    ['Hints', html.hints.length === 0],
    ['Solution', !html.solution],
    ['Discussion', !html.discussion],
  ];
  return {
    ...{ id, title, kind, engine, dataset, starter },
    choices: exercise.kind === 'predict' ? exercise.choices : [],
    hasExpected: KINDS[kind].showsExpected && lock.expected !== null,
    offersPlan: offersPlan ?? kind === 'tune',
    highlighted: <div dangerouslySetInnerHTML={{ __html: sqlHtml(starter) }} />,
    withoutTabs: absent.flatMap(([name, isAbsent]) => (isAbsent ? [name] : [])),
  };
}

/** The panel says why the data did not come, and offers to try again. */
function QuestionTables({ host, file: { exercise } }: { host: ExerciseHost; file: ExerciseFile }): JSX.Element {
  const { value: data, error } = useDownload(host.dataset(exercise.dataset));
  const assumptions = 'assumptions' in exercise ? exercise.assumptions.map(({ says }) => says) : [];
  const { isLarge, title } = ENGINES[exercise.engine];
  const cause = error?.cause instanceof FailureError ? ` ${error.cause.message}` : '';
  const waiting = isLarge ? `Loading the tables. ${title} can take a while the first time.` : 'Loading the tables…';
  return (
    <div class="section">
      <p class="caption">Tables</p>
      {data ? (
        <Tables data={data} ownAssumptions={assumptions} />
      ) : (
        <p class="aside">{error ? `The tables could not be loaded.${cause}` : waiting}</p>
      )}
    </div>
  );
}

/** One exercise, with its prompt and tables beside the editor where there is room. Key it by the question's id. */
export function QuestionDesk({ host, question, Heading = 'h2' }: Props): JSX.Element {
  const { id, title, facts, source, notice } = question;
  const download = useDownload(host.exercise(id));
  const file = download.value ?? host.exercise(id).value;
  const panelProps = useMemo(() => file && panelPropsOf(file), [file]);
  return (
    <div class="panel exercise question-desk" data-exercise={id} role="group" aria-label={`Exercise: ${title}`}>
      <div class="desk-columns">
        <div class="asked">
          <div class="exercise-head">
            {facts && <p class="eyebrow">{facts}</p>}
            <Heading tabIndex={-1} data-question-title>
              {title}
            </Heading>
            {source && <p class="aside">{source}</p>}
          </div>
          {notice && <p class="notice warning">{notice}</p>}
          {file && (
            <Brief exercise={file.exercise} seal={file.lock.sealed} promptHtml={file.html.prompt} highlight={sqlHtml} />
          )}
          {file && !file.editable && <QuestionTables host={host} file={file} />}
        </div>
        <div class="answered">
          {panelProps && <ExercisePanel {...panelProps} host={host} />}
          {!file && !download.error && <p class="notice aside">Loading…</p>}
          {!file && <FailedDownload download={download} />}
        </div>
      </div>
    </div>
  );
}
