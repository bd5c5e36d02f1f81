import type { JSX } from 'preact';
import { LANGUAGE_NAMES, type Language, type ProgramOutcome } from '../../core/beside.ts';
import { ResultTable } from '../../widgets/results/ResultTable.tsx';

interface Props {
  language: Language;
  outcome: ProgramOutcome;
  startExpanded?: boolean;
}

const NULL_WORDS = { ruby: 'nil', javascript: 'null' };

export function ProgramOutput({ language, outcome, startExpanded }: Props): JSX.Element {
  return (
    <div class="output" data-pagefind-ignore>
      {outcome.printed && (
        <div class="printed" role="group" aria-label="Printed" tabIndex={0}>
          <samp>{outcome.printed}</samp>
        </div>
      )}
      {'error' in outcome ? (
        <div class="notice failure" role="alert">
          <p class="engine-message">
            {LANGUAGE_NAMES[language]} says: <samp>{outcome.error}</samp>
          </p>
        </div>
      ) : outcome.result.rows.length === 0 ? (
        <p class="step">No rows</p>
      ) : (
        <ResultTable
          result={outcome.result}
          label="Result"
          nullWord={NULL_WORDS[language]}
          startExpanded={startExpanded}
        />
      )}
    </div>
  );
}
