import type { JSX } from 'preact';
import type { Contents } from '../../core/contents.ts';
import type { Verdict } from '../../core/verdict.ts';
import { Message } from '../../figures/parts/Message.tsx';
import type { Links } from '../host.ts';
import { withoutStatements } from './Probes.tsx';
import { Notes } from '../results/Notes.tsx';
import { MistakeNote } from './MistakeNote.tsx';

function headlineOf({ verdict, counterexample, comparisons }: Verdict): string {
  if (verdict === 'correct') return 'Correct';
  if (verdict === 'error') return 'Could not be checked';
  return counterexample && !comparisons ? 'Nearly' : 'Not yet';
}

interface Props {
  verdict: Verdict;
  links: Links;
  /** It is part of the page, and not of the reader's answer. */
  still?: boolean;
  /** An edit or another check has come since. */
  isEarlier?: boolean;
  /** For a still verdict, which cannot fetch them to link to a lesson. */
  contents?: Contents;
}

export function VerdictBanner({ verdict, links, still, isEarlier, contents }: Props): JSX.Element {
  const headline = headlineOf(verdict);
  // A message is complete by itself, so it may open with the headline.
  const message = withoutStatements(verdict).replace(new RegExp(`^${headline}\\.`), '');
  return (
    <div class={`verdict ${verdict.verdict}`} data-verdict={still || isEarlier ? undefined : verdict.verdict}>
      <p class="verdict-word">{isEarlier ? `Earlier: ${headline}` : headline}</p>
      <p>
        <Message text={message} />
      </p>
      {verdict.mistake && <MistakeNote mistake={verdict.mistake} lessons={links.lessons} contents={contents} />}
      <Notes notes={verdict.notes.filter(({ name }) => name !== verdict.mistake?.name)} />
    </div>
  );
}
