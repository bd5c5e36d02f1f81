import type { JSX } from 'preact';
import type { Verdict } from '../../model/verdict.ts';
import type { Seed } from '../../notebook/seed.ts';
import { ResultTable } from '../results/ResultTable.tsx';
import { RunOutput } from '../results/RunOutput.tsx';
import { Differences } from '../verdict/Differences.tsx';
import { MistakeNote } from '../verdict/MistakeNote.tsx';
import { Probes } from '../verdict/Probes.tsx';
import { TuningView } from '../verdict/TuningView.tsx';
import { VerdictBanner } from '../verdict/VerdictBanner.tsx';
import { KeptCounterexample } from './KeptCounterexample.tsx';
import type { TableChange } from './table-changes.ts';
import type { Feedback } from './use-attempts.ts';

interface Props {
  feedback: Feedback;
  answer: string;
  /** The exercise, for the notebook. */
  seed: Seed;
  /** HTML from the build. */
  discussion: string | undefined;
  onTry(): void;
}

function Changes({ changes }: { changes: TableChange[] }): JSX.Element {
  return (
    <div class="section">
      {changes.length === 0 && <p>No table is any different afterwards.</p>}
      {changes.map(({ table, rows, marks }) => (
        <div>
          <p class="caption">
            What changed in <code>{table}</code>
          </p>
          <ResultTable result={rows} marks={marks} label={`What changed in ${table}`} quiet />
        </div>
      ))}
      <p class="aside">Every run starts from clean data, so nothing is changed for good.</p>
    </div>
  );
}

function Evidence({ verdict: { comparisons, probes, tuning, actual } }: { verdict: Verdict }): JSX.Element {
  return (
    <>
      {comparisons?.map((comparison) => (
        <Differences comparison={comparison} />
      ))}
      {probes && <Probes probes={probes} />}
      {tuning && <TuningView tuning={tuning} />}
      {actual && (
        <div>
          <p class="caption">What it returns</p>
          <ResultTable result={actual} label="What it returns" />
        </div>
      )}
    </>
  );
}

export function FeedbackView({ feedback, answer, seed, discussion, onTry }: Props): JSX.Element {
  const { ran, verdict, isCurrent, counterexample } = feedback;
  const hasEvidence = verdict && (verdict.comparisons?.length || verdict.probes || verdict.tuning || verdict.actual);
  const isWorkedFrom = !isCurrent && verdict?.verdict === 'incorrect' && Boolean(hasEvidence || verdict.mistake);
  return (
    <div class="feedback">
      {ran && <RunOutput outcome={ran.outcome} />}
      {ran?.changes && <Changes changes={ran.changes} />}
      <div role="status">{verdict && isCurrent && <VerdictBanner verdict={verdict} />}</div>
      {isWorkedFrom && (
        <div class="verdict earlier">
          <p class="verdict-word">From your last check</p>
          {verdict.mistake && <MistakeNote mistake={verdict.mistake} />}
        </div>
      )}
      {hasEvidence && (isCurrent || isWorkedFrom) ? (
        <div class="section">
          <Evidence verdict={verdict} />
        </div>
      ) : null}
      {counterexample && (
        <KeptCounterexample key="counterexample" kept={counterexample} answer={answer} seed={seed} onTry={onTry} />
      )}
      {isCurrent && verdict?.verdict === 'correct' && discussion && (
        <div class="section">
          <p class="caption">Why it works</p>
          <div class="prose" dangerouslySetInnerHTML={{ __html: discussion }} />
        </div>
      )}
    </div>
  );
}
