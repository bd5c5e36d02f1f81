import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { href } from '../../../../runtime/downloads/href.ts';
import { QuestionDesk } from '../../../../widgets/workspace/QuestionDesk.tsx';
import { useAddress } from '../../../../widgets/workspace/use-address.ts';
import { DueDate } from '../../syllabus/DueDate.tsx';
import { homeworkHost } from './homework-host.ts';
import { HomeworkHandIn } from './HomeworkHandIn.tsx';
import { FINAL_MARKING } from './HomeworkView.tsx';
import type { OpenHomework } from './open-homework.ts';
import { useHomework } from './use-homework.ts';
import { useStandings } from './use-standings.ts';

const Fault = ({ children }: { children: string }): JSX.Element => (
  <>
    <h1 class="sr-only">Homework question</h1>
    <p class="panel notice failure" role="alert">
      {children}
    </p>
  </>
);

function Question({ opened: { homework, around }, address }: { opened: OpenHomework; address: URL }): JSX.Element {
  const host = useMemo(() => homeworkHost(homework, around), [homework]);
  const questions = useStandings(homework, around.work);
  const id = address.searchParams.get('q');
  const question = questions.find((each) => each.id === id);
  if (!question)
    return (
      <Fault>{`This address needs q= and one of the homework’s question ids: ${questions.map((each) => each.id).join(', ')}.`}</Fault>
    );
  return (
    <>
      <QuestionDesk key={question.id} host={host} question={question} Heading="h1" />
      <div class="under-question spaced">
        <p class="aside">
          From the homework{' '}
          <a href={href(`/homework/${address.search}${address.hash}`)}>
            {homework.title}
            <span class="sr-only"> (opens in a new tab)</span>
          </a>
          . {homework.due && <DueDate date={homework.due} />}
          {homework.due && '. '}
          {FINAL_MARKING}
        </p>
        {/* Inside another site's page, a browser keeps these answers apart from those typed at /homework/. */}
        <details class="spaced">
          <summary>Hand in the whole homework</summary>
          <HomeworkHandIn homework={homework} work={around.work} />
        </details>
      </div>
    </>
  );
}

/** One question of the homework that the address names, alone in a frame. */
export function EmbeddedQuestion(): JSX.Element {
  const { opening } = useHomework();
  const address = useAddress();
  if (opening === 'loading' || !address) return <p class="aside">Loading…</p>;
  if (opening === 'none') return <Fault>This address names no homework. It needs ?file= or the part after #.</Fault>;
  if ('fault' in opening) return <Fault>{opening.fault}</Fault>;
  return <Question key={opening} opened={opening} address={address} />;
}
