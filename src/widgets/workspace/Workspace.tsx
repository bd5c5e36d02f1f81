import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { ExerciseHost } from '../host.ts';
import { QuestionDesk, type Question } from './QuestionDesk.tsx';
import { StandingMark, type Standing } from './StandingMark.tsx';
import type { Place } from './use-place.ts';

export interface ListedQuestion extends Question {
  standing?: Standing;
}

interface Props {
  host: ExerciseHost;
  questions: ListedQuestion[];
  place: Place;
  /** Names the page that the questions belong to, in the link back to it. */
  title: string;
  /** What to do after the last question, such as a form to hand the work in. It can be opened from every question. */
  finish?: { label: string; content: ComponentChildren };
  /** Shown while no question is open. */
  children?: ComponentChildren;
}

/** Questions that were left stay mounted, so that a check goes on, and its verdict and the editor's undo are kept. */
const MOST_KEPT = 12;

/** Of a longer list, the bar has only the open question's neighbours, as each link is a stop for the keyboard. */
const MOST_IN_BAR = 50;
const NEIGHBOURS = 5;

/** Focus goes to the question that was opened, or back to the link that opened it, or else to the first link. */
function followMove(root: HTMLElement, leftHref: string | undefined, leftTop: number | undefined): void {
  const title = root.querySelector<HTMLElement>('.open-question [data-question-title]');
  if (!title) {
    const links = [...root.querySelectorAll('a')];
    const left = links.find((link) => link.getAttribute('href') === leftHref);
    // On Back the browser goes to the old offset, which is another place while a `long-list` above has its estimated height.
    if (left && leftTop !== undefined)
      requestAnimationFrame(() => scrollBy(0, left.getBoundingClientRect().top - leftTop));
    return (left ?? links[0])?.focus();
  }
  title.focus({ preventScroll: true });
  if (root.getBoundingClientRect().top < 0) root.scrollIntoView();
}

/** Work on some exercises, one at a time. A page that uses it imports `workspace.css`. */
export function Workspace({ host, questions, place, title, finish, children }: Props): JSX.Element {
  const index = questions.findIndex(({ id }) => id === place.current);
  const [previous, current, next] = index < 0 ? [] : [questions[index - 1], questions[index], questions[index + 1]];
  const root = useRef<HTMLDivElement>(null);
  const list = useRef<HTMLOListElement>(null);
  const finisher = useRef<HTMLButtonElement>(null);
  const [isFinishing, setFinishing] = useState(false);

  const visited = useRef<string[]>([]);
  if (current) visited.current = [...visited.current.filter((id) => id !== current.id), current.id].slice(-MOST_KEPT);

  const clickedTop = useRef<number>();
  const noteClick = ({ target }: MouseEvent): void => {
    if (!current && target instanceof Element) clickedTop.current = target.closest('a')?.getBoundingClientRect().top;
  };

  const shown = useRef(current?.id);
  useLayoutEffect(() => {
    const chip = list.current?.querySelector<HTMLElement>('[aria-current]');
    if (chip) list.current?.scrollTo({ left: chip.offsetLeft - list.current.clientWidth / 2 });
    if (shown.current === current?.id || !root.current) return;
    followMove(root.current, place.linkTo(shown.current).href, clickedTop.current);
    shown.current = current?.id;
    setFinishing(false);
  }, [current?.id]);

  const openFinish = (): void => {
    setFinishing(true);
    finisher.current?.focus();
  };

  return (
    <div ref={root} class="workspace-frame" onClickCapture={noteClick}>
      {place.current !== undefined && !current && (
        <p class="notice warning no-such-question" role="alert">
          The link names a question that is not in this list.
        </p>
      )}
      {!current && children}
      <div key="workspace" class="workspace" hidden={!current}>
        {current && (
          <nav class="workspace-bar" aria-label="Questions">
            <a class="way-out" {...place.linkTo()}>
              <span class="sr-only">Back to </span>
              {title}
            </a>
            <ol ref={list}>
              {questions.map(
                (question, at) =>
                  (questions.length <= MOST_IN_BAR || Math.abs(at - index) <= NEIGHBOURS) && (
                    <li key={question.id}>
                      <a
                        {...place.linkTo(question.id)}
                        title={question.title}
                        aria-current={question === current ? 'step' : undefined}
                      >
                        {at + 1}
                        <span class="sr-only">: {question.title}</span>
                        <StandingMark state={question.standing} />
                      </a>
                    </li>
                  ),
              )}
            </ol>
            {finish && (
              <button
                type="button"
                class="button"
                ref={finisher}
                aria-expanded={isFinishing}
                onClick={() => setFinishing(!isFinishing)}
              >
                {finish.label}…
              </button>
            )}
          </nav>
        )}
        {current && isFinishing && <div class="panel finish">{finish?.content}</div>}
        <div key="desks">
          {questions.map(
            (question, at) =>
              visited.current.includes(question.id) && (
                <div key={question.id} class={at === index ? 'open-question' : undefined} hidden={at !== index}>
                  <QuestionDesk
                    host={host}
                    question={{
                      ...question,
                      facts: [`Question ${at + 1} of ${questions.length}`, question.facts].filter(Boolean).join(' · '),
                    }}
                  />
                </div>
              ),
          )}
        </div>
        {current && (
          <nav class="workspace-steps" aria-label="Previous and next">
            {previous && (
              <a class="button" {...place.linkTo(previous.id)}>
                Previous
              </a>
            )}
            {next ? (
              <a class={current.standing === 'solved' ? 'button primary' : 'button'} {...place.linkTo(next.id)}>
                Next: {next.title}
              </a>
            ) : finish ? (
              <button type="button" class="button" onClick={openFinish}>
                Finish…
              </button>
            ) : (
              <a class="button" {...place.linkTo()}>
                Back to the list
              </a>
            )}
          </nav>
        )}
      </div>
    </div>
  );
}
