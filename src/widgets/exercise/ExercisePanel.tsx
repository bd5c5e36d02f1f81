import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { EngineName, Exercise } from '../../core/exercise.ts';
import type { Place } from '../../core/outcome.ts';
import { afterReplacing, afterVerdict } from '../../core/progress-changes.ts';
import type { SaveProblem } from '../../core/progress.ts';
import { ENGINES } from '../../engine/engines.ts';
import { KINDS } from '../../core/kinds.ts';
import { editorCode } from '../editor/editor-code.ts';
import { SqlEditor } from '../editor/SqlEditor.tsx';
import { typedEarly } from '../editor/typed-early.ts';
import { drawOn } from '../figure/draw.ts';
import type { ExerciseHost } from '../host.ts';
import { announcementOf } from '../results/RunOutput.tsx';
import { Stale } from '../results/Stale.tsx';
import { useDownload } from '../page/download.ts';
import { OnDemand } from '../page/OnDemand.tsx';
import { useAwake, useSeen } from '../page/use-awake.ts';
import { NotebookLink } from '../panel/NotebookLink.tsx';
import { Toolbar } from '../panel/Toolbar.tsx';
import { Troubles } from '../panel/Troubles.tsx';
import { startEarly, useDataset, useIsFirstPanel } from '../panel/use-dataset.ts';
import { failedEarlier } from '../panel/use-job.ts';
import { refuteCode } from '../refute/refute-code.ts';
import { AnswerFigures } from './AnswerFigures.tsx';
import { detailsCode } from './details-code.ts';
import { FeedbackView, hasDetails } from './FeedbackView.tsx';
import { notebookCells } from './notebook-cells.ts';
import { Prediction } from './Prediction.tsx';
import { Reference, type TabName } from './Reference.tsx';
import { TutorOnDemand } from './TutorOnDemand.tsx';
import { useAttempts } from './use-attempts.ts';
import { useProgress } from '../panel/use-progress.ts';

export interface ExerciseProps {
  id: string;
  title: string;
  kind: Exercise['kind'];
  engine: EngineName;
  dataset: string;
  starter: string;
  choices: string[];
  hasExpected: boolean;
  offersPlan: boolean;
  /** Those that the page shows elsewhere, or that would be empty. */
  withoutTabs?: TabName[];
  /** Slots, rendered by the build: the title, what is asked, and the starter. */
  heading?: ComponentChildren;
  brief?: ComponentChildren;
  highlighted?: ComponentChildren;
}

const SAVE_PROBLEMS: Record<SaveProblem, string> = {
  unavailable:
    'Rowcraft cannot save your work, because this browser’s storage is blocked or full. It lasts until you leave the page.',
  newer:
    'Rowcraft cannot save this exercise, because a newer release has saved it. Reload the page to get that release.',
};

export function ExercisePanel(props: ExerciseProps & { host: ExerciseHost }): JSX.Element {
  const { host, id, title, kind, engine, dataset, starter } = props;
  const panel = useRef<HTMLDivElement>(null);
  const progress = useProgress(host.work, id);
  const { draft: answer = starter, setAside, solved, saveProblem, update } = progress;
  const code = useDownload(editorCode);
  const isNear = useAwake(panel);
  const isSeen = useSeen(panel);
  // Only a grid is drawn from what is fetched.
  const isWanted = kind === 'refute' ? isNear : isSeen;
  const data = useDataset(host, dataset, engine, useIsFirstPanel(panel) || isWanted);
  const file = useDownload(host.exercise(id), isWanted);
  const { job, feedback, start, clear } = useAttempts({
    host,
    id,
    dataset,
    answer,
    onVerdict(verdict) {
      update((now) => afterVerdict(now, answer, verdict, new Date()));
      panel.current?.dispatchEvent(new CustomEvent('rowcraft:verdict', { detail: verdict, bubbles: true }));
    },
  });
  const plansScript = props.offersPlan && KINDS[kind].answer !== 'query';
  const details = useDownload(detailsCode, plansScript || hasDetails(feedback));

  const [pointed, setPointed] = useState<Place>();

  const edit = (draft: string): void => {
    startEarly(host, dataset, engine);
    update(() => ({ draft }));
  };
  const replaceAnswer = (text: string): void => update((now) => afterReplacing(now, text, starter));
  const reset = (): void => {
    clear();
    replaceAnswer(starter);
  };
  useLayoutEffect(() => {
    const picked = panel.current?.querySelector<HTMLInputElement>('input:checked')?.value;
    const typed = typedEarly(panel.current, starter) ?? picked;
    if (typed !== undefined) replaceAnswer(typed);
  }, []);
  const submit = (isCheck: boolean): void => start(isCheck ? 'check' : 'run');
  const hasPrefetched = useRef(false);
  const prefetchGrader = (): void => {
    if (hasPrefetched.current || ENGINES[engine].isLarge) return;
    hasPrefetched.current = true;
    host.runner.wake(engine, undefined, kind).catch(() => undefined);
  };
  const isAccepted = solved?.answer === answer;
  const isCorrect = feedback.verdict?.verdict === 'correct';
  const isPrediction = KINDS[kind].answer === 'value';
  // A prediction's run is of the exercise's query, whatever the reader predicts.
  const isRunStale = !isPrediction && feedback.ran?.text !== answer;
  const editable = file.value?.editable;
  const reviewed = feedback.verdict?.reviewed;
  const seed = { title, engine, dataset, cells: notebookCells(file.value?.exercise, answer) };

  return (
    <div ref={panel} onFocusIn={prefetchGrader}>
      <div class="exercise-head">
        <p class="eyebrow" data-pagefind-ignore>
          Exercise{ENGINES[engine].label && ` · ${ENGINES[engine].label}`}
          {solved && (
            <span class={isAccepted ? 'standing solved' : 'standing'}>{isAccepted ? 'Solved' : 'Solved earlier'}</span>
          )}
        </p>
        {props.heading}
      </div>
      {props.brief}
      {editable && (
        <OnDemand
          code={refuteCode}
          show={({ Rows }) => <Rows {...{ engine, answer }} data={editable} onEdit={edit} onSubmit={submit} />}
        />
      )}
      {isPrediction ? (
        <Prediction id={id} title={title} choices={props.choices} answer={answer} onEdit={edit} onSubmit={submit} />
      ) : (
        <SqlEditor
          label={`Your SQL for ${title}`}
          text={answer}
          highlighted={props.highlighted}
          code={code.value}
          dialect={engine}
          schema={data.value?.description.schema}
          mark={pointed && feedback.isCurrent ? undefined : feedback.mark}
          pointed={pointed}
          onEdit={edit}
          onSubmit={submit}
        />
      )}
      <Toolbar
        job={job}
        announcement={feedback.ran && !isRunStale ? announcementOf(feedback.ran.outcome) : undefined}
        onRun={() => start('run')}
        onCheck={() => start('check')}
        onReset={reset}
        onRestore={setAside === undefined || setAside === answer ? undefined : () => replaceAnswer(setAside)}
      >
        <NotebookLink links={host.links} seed={seed} />
      </Toolbar>
      {saveProblem && (
        <p class="notice warning" role="alert">
          {SAVE_PROBLEMS[saveProblem]}
        </p>
      )}
      <Stale when={failedEarlier(job, answer)}>
        <Troubles job={job.state} downloads={[code, data, file, details]} redo={start} />
      </Stale>
      <FeedbackView
        feedback={feedback}
        details={details.value}
        links={host.links}
        seed={seed}
        answer={answer}
        isRunStale={isRunStale}
        discussion={file.value?.html.discussion}
        onTry={() => start('try')}
      >
        {reviewed && <OnDemand code={refuteCode} show={({ BothResults }) => <BothResults reviewed={reviewed} />} />}
        {feedback.tutored && (
          <TutorOnDemand
            {...{ answer, progress }}
            runner={host.runner}
            checked={feedback.tutored}
            isAlone={!feedback.verdict}
            hints={file.value?.html.hints ?? []}
            onEdit={edit}
            onPoint={setPointed}
          />
        )}
      </FeedbackView>
      {isCorrect && !saveProblem && host.ExportReminder && <host.ExportReminder />}
      <AnswerFigures
        {...{ kind, engine }}
        draw={drawOn(host, engine, dataset)}
        text={answer}
        ran={feedback.ran}
        offersPlan={props.offersPlan}
        details={details.value}
        exercise={file.value?.exercise}
      />
      <Reference
        id={id}
        hasExpected={props.hasExpected}
        offersDiscussion={solved !== undefined && !isCorrect}
        without={props.withoutTabs}
        answer={answer}
        starter={starter}
        file={file.value}
        data={data.value}
        details={details.value}
        progress={progress}
      >
        {saveProblem && host.ExportWork && <host.ExportWork />}
      </Reference>
    </div>
  );
}
