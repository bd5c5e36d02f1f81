import type { Place } from '../../../core/outcome.ts';
import type { Row } from '../../../core/result.ts';
import type { Value } from '../../../core/value.ts';
import type { Comparison } from '../../../core/verdict.ts';
import { counted } from '../../../core/words.ts';
import { sameValue } from '../../compare/rows.ts';
import { cellsAt, differingAt, type NearMatches } from './near-matches.ts';
import { directionOf, patternOf } from './patterns.ts';
import { contrasted, rowPhrase, together, valuePhrase, type Fact } from './phrases.ts';

const MAX_COLUMNS = 2;

/** What the caller knows of the columns that were compared. */
interface CellSource {
  nameOf(column: number): string;
  placeOf(column: number): Promise<Place | undefined>;
  explain(row: Row, column: number, expected: Value): Promise<Fact | undefined>;
}

export interface CellFact extends Fact {
  /** The values follow a rule, or their cause is known, so the rows were surely meant for each other. */
  isExplained: boolean;
}

/** For rows that match in some columns, how the others differ. */
export async function wrongCells(
  { yours, expected, extra, missing }: Comparison,
  { key, pairs }: NearMatches,
  source: CellSource,
): Promise<CellFact[]> {
  const wrong = [...expected.columns.keys()].filter((at) => !key.includes(at));
  const isAllElseRight = wrong.length === 1 && key.length > 0 && pairs.length >= Math.max(extra.length, missing.length);
  const facts: CellFact[] = [];
  for (const column of wrong.slice(0, MAX_COLUMNS)) {
    const cells = differingAt(pairs, column);
    const [example] = cells;
    if (!example) continue;
    const isConstant =
      yours.rows.length > 2 &&
      cells.length > 1 &&
      yours.rows.every((row) => sameValue(row[column] ?? null, example.yours));
    const pattern = isConstant ? `is ${valuePhrase(example.yours)}` : patternOf(cells);
    // Other rows may rightly be NULL, or not.
    const isOfSome = !isConstant && cells.length < yours.rows.length && pattern?.endsWith('NULL');
    const where = isOfSome ? ` where it should ${example.yours === null ? 'not ' : ''}be` : '';
    const extent =
      yours.rows.length === 1
        ? ''
        : isConstant || cells.length === yours.rows.length
          ? ' in every row'
          : ` in ${counted(cells.length, 'row')}`;
    const [keyCell = null] = cellsAt(example.pair.yours, key);
    const keyName = key.length === 1 && typeof keyCell !== 'string' ? source.nameOf(key[0] ?? 0) : '';
    const row = keyName.startsWith('`')
      ? `${keyName} ${valuePhrase(keyCell)}`
      : rowPhrase(cellsAt(example.pair.yours, key));
    const which = key.length > 0 && yours.rows.length + expected.rows.length > 2 ? `for ${row}, ` : '';
    const [given, wanted] = contrasted(example.yours, example.expected);
    const isGiven = isConstant || (example.yours === null && pattern);
    const values = isGiven
      ? `${which ? `: ${which}` : ', but '}${wanted} is expected`
      : `: ${which}you have ${given} where ${wanted} is expected`;
    const says = `Column ${source.nameOf(column)} ${pattern ?? directionOf(cells)}${extent}${where}${values}.`;
    const cause = await source.explain(example.pair.yours, column, example.expected);
    const isCauseKnown = cause !== undefined && !cause.isWeak;
    const isExplained = pattern !== undefined || isCauseKnown;
    const detail = isCauseKnown || !pattern || isConstant ? cause?.says : undefined;
    facts.push({
      says: together(says, detail, isAllElseRight && !detail && 'The other columns match.'),
      place: (detail && cause?.place) || (await source.placeOf(column)),
      isWeak: !isExplained && pairs.length * 2 <= Math.max(extra.length, missing.length),
      isExplained,
    });
  }
  return facts;
}
