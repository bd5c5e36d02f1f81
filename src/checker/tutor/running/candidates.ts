import { single, type Outline } from '../../../sql/outline.ts';
import type { Cause } from '../../explain/causes.ts';
import { misplacedClause } from '../../explain/clause-order.ts';
import { FOREIGN_REACH, foreignWording } from '../../explain/dialects.ts';
import { evidentFinding } from '../../explain/explain-error.ts';
import type { Finding, Inquiry } from '../../explain/inquiry.ts';
import { repairsAt, type Repair } from '../../explain/repairs.ts';
import { evidentSlip } from '../../explain/syntax.ts';
import { STAGES, type Diagnosis } from './diagnosis.ts';
import { PARENTHESIS_REMEDIES, parenthesisRepairs } from './remedies/parentheses.ts';
import { CLAUSE_REMEDIES, clauseRepairs } from './remedies/clauses.ts';
import { COLUMN_REMEDIES } from './remedies/columns.ts';
import { commasAfterOn, CONDITION_REMEDIES, conditionRepairs } from './remedies/conditions.ts';
import { translations } from './remedies/dialects.ts';
import { gapRepairs } from './remedies/gaps.ts';
import { GROUP_REMEDIES } from './remedies/groups.ts';
import { keystrokeRepairs } from './remedies/keystrokes.ts';
import { closeComment, foreignQuotes, quoteRepairs } from './remedies/quotes.ts';
import type { Remedy } from './remedies/remedy.ts';
import { lastResorts } from './remedies/removals.ts';
import { isCutOff, scriptRepairs } from './remedies/script.ts';
import { SHAPE_REMEDIES } from './remedies/shapes.ts';
import { TABLE_REMEDIES } from './remedies/tables.ts';
import { TYPE_REMEDIES } from './remedies/types.ts';
import { WINDOW_REMEDIES } from './remedies/windows.ts';
import { wordingRepairs } from './remedies/wordings.ts';
import { writeRepairs } from './remedies/writes.ts';
import { vocabularyOf } from './vocabulary.ts';

const REMEDIES: Record<Cause, Remedy> = {
  'open-comment': closeComment,
  foreign: translations,
  ...PARENTHESIS_REMEDIES,
  ...CLAUSE_REMEDIES,
  ...CONDITION_REMEDIES,
  ...COLUMN_REMEDIES,
  ...TABLE_REMEDIES,
  ...GROUP_REMEDIES,
  ...WINDOW_REMEDIES,
  ...SHAPE_REMEDIES,
  ...TYPE_REMEDIES,
};

function remediesOf(inquiry: Inquiry, finding: Finding | undefined): Repair[] {
  if (!finding?.cause) return [];
  const { cause, explanation = '', rewrite } = finding;
  const mark = finding.mark && 'start' in finding.mark ? finding.mark : single(inquiry.pointed ?? 0);
  const fact = /^(?:`[^`]*`|[^`.])+\./.exec(explanation)?.[0] ?? '';
  return REMEDIES[cause](inquiry, { mark, fact, rewrite });
}

/** The repairs that are worth trying on a fault, in no order. */
export async function candidatesFor(diagnosis: Diagnosis, solutions: readonly Outline[]): Promise<Repair[]> {
  const { inquiry, stage, stop } = diagnosis;
  const finding = evidentFinding(inquiry);
  const repairs = [...remediesOf(inquiry, finding), ...foreignQuotes(inquiry), ...(await scriptRepairs(diagnosis))];
  if (stage === STAGES.quotes) return [...repairs, ...quoteRepairs(inquiry, inquiry.outline.whole.end)];
  const vocabulary = vocabularyOf(inquiry, solutions);
  if (stop === undefined) {
    const at = finding?.mark && 'start' in finding.mark ? finding.mark.start : (inquiry.pointed ?? 0);
    // A typing error, or another language's wording, may leave text that parses.
    return [
      ...repairs,
      ...keystrokeRepairs(inquiry, at, vocabulary),
      ...wordingRepairs(inquiry, at),
      ...commasAfterOn(inquiry),
    ];
  }
  const findings = [
    foreignWording(inquiry, stop, FOREIGN_REACH),
    misplacedClause(inquiry, stop),
    evidentSlip(inquiry, stop),
  ];
  return [
    ...repairs,
    ...findings.flatMap((one) => remediesOf(inquiry, one)),
    ...[
      quoteRepairs,
      parenthesisRepairs,
      clauseRepairs,
      writeRepairs,
      conditionRepairs,
      repairsAt,
      wordingRepairs,
      lastResorts,
    ].flatMap((propose): Repair[] => propose(inquiry, stop)),
    ...keystrokeRepairs(inquiry, stop, vocabulary),
    ...(stop === 0 && isCutOff(diagnosis) ? [] : gapRepairs(inquiry, stop, solutions)),
  ];
}
