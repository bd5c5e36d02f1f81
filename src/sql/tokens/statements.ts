import type { EngineName } from '../../core/exercise.ts';
import { phraseAt, tokenize, type Token } from './tokens.ts';

export interface Statement {
  /** Without its semicolon, or comments before and after. */
  sql: string;
  /** Where it starts in the script. */
  from: number;
  /** Their offsets count from the start of the script. */
  tokens: Token[];
  /** The main keyword in capitals. For `WITH … DELETE` it is `DELETE`. */
  verb: string;
  /** `sql` and the rest of the script, when that is a comment which is never closed and may be why it fails. */
  withOpenComment?: string;
  /** Where the semicolon before it stands, if there is one. */
  semicolonBefore?: number;
}

export const QUERY_VERBS = ['SELECT', 'VALUES', 'TABLE'];
export const WRITE_VERBS = ['INSERT', 'REPLACE', 'UPDATE', 'DELETE', 'MERGE'];
const TRANSACTION_VERBS = ['BEGIN', 'START', 'COMMIT', 'END', 'ROLLBACK', 'SAVEPOINT', 'RELEASE', 'LOCK'];

export const isQuery = ({ verb }: Statement): boolean => QUERY_VERBS.includes(verb);
export const isWrite = ({ verb }: Statement): boolean => WRITE_VERBS.includes(verb);
export const isTransactionControl = ({ verb, tokens }: Statement): boolean =>
  TRANSACTION_VERBS.includes(verb) || (verb === 'SET' && ['TRANSACTION', 'CONSTRAINTS'].includes(tokens[1]?.key ?? ''));

/** PostgreSQL's other ways to choose, or to look at, the mode of a transaction. */
export const isTransactionSetting = ({ tokens }: Statement): boolean =>
  /^(SET|RESET|SHOW) (SESSION |LOCAL )?(CHARACTERISTICS|TRANSACTION|(DEFAULT_)?TRANSACTION_(ISOLATION|READ_ONLY|DEFERRABLE))\b/.test(
    tokens
      .slice(0, 3)
      .map(({ key }) => key)
      .join(' '),
  );

function verbOf(tokens: readonly Token[]): string {
  const first = tokens.find(({ key }) => key !== '(')?.key ?? '';
  if (first !== 'WITH') return first;
  let depth = 0;
  for (const [index, { key }] of tokens.entries()) {
    if (key === '(') depth++;
    if (key === ')') depth--;
    const followsDefinition = depth === 0 && tokens[index - 1]?.key === ')';
    if (followsDefinition && [...QUERY_VERBS, ...WRITE_VERBS].includes(key)) return key;
  }
  return 'SELECT';
}

const creates = (tokens: readonly Token[], ...kinds: string[]): boolean =>
  tokens[0]?.key === 'CREATE' && tokens.slice(1, 4).some(({ key }) => kinds.includes(key));

const endsWith = (tokens: readonly Token[], phrase: string): boolean =>
  phraseAt(tokens, tokens.length - phrase.split(' ').length, phrase);

/** The words that open the body of a trigger or function, which holds semicolons of its own. */
const OPENS_BODY: Record<EngineName, string> = { sqlite: 'BEGIN', postgres: 'BEGIN ATOMIC' };

/** A body ends at `; END`, or at once if it is empty. The actions of a rule stand in parentheses. */
function isInsideBody(tokens: readonly Token[], hasBegun: boolean, depth: number): boolean {
  if (depth > 0 && creates(tokens, 'RULE')) return true;
  if (!hasBegun || !creates(tokens, 'TRIGGER', 'FUNCTION', 'PROCEDURE')) return false;
  return !endsWith(tokens, '; END') && !endsWith(tokens, 'BEGIN ATOMIC END');
}

export function splitStatements(script: string, dialect: EngineName = 'sqlite'): Statement[] {
  const groups: Token[][] = [];
  const semicolons: number[] = [];
  let current: Token[] = [];
  let hasBegun = false;
  let depth = 0;
  let openComment = false;
  for (const token of tokenize(script, dialect)) {
    if (token.kind === 'comment' && token.unclosed) openComment = true;
    if (token.kind === 'space' || token.kind === 'comment') continue;
    if (token.key === '(' || token.key === ')') depth += token.key === '(' ? 1 : -1;
    hasBegun ||= current[0]?.key === 'CREATE' && endsWith(current, OPENS_BODY[dialect]);
    if (token.key !== ';' || isInsideBody(current, hasBegun, depth)) current.push(token);
    else {
      groups.push(current);
      semicolons.push(token.from);
      current = [];
      hasBegun = false;
      depth = 0;
    }
  }
  return [...groups, current].flatMap((tokens, index) => {
    const [first] = tokens;
    if (!first) return [];
    const sql = script.slice(first.from, tokens.at(-1)?.to);
    const rest = openComment && tokens === current && { withOpenComment: script.slice(first.from) };
    return [{ sql, from: first.from, tokens, verb: verbOf(tokens), semicolonBefore: semicolons[index - 1], ...rest }];
  });
}
