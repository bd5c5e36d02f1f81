const VERBS = new Set(
  `abort alter analyse analyze attach begin call checkpoint close cluster comment commit copy create deallocate declare
  delete desc describe detach discard do drop end execute explain fetch grant insert listen lock merge move notify pragma
  prepare reassign refresh reindex release replace reset revoke rollback savepoint select set show start table truncate
  update use vacuum values with`.split(/\s+/),
);

const PYTHON_STATEMENT =
  /^(?:(?:import|def|class|for|if|elif|while|print|del|assert|raise|async|await|lambda|global|return)\b|from\s+\S+\s+import\b|(?:with|else|try|except|finally)\b.*:\s*(?:#.*)?$|with\s+[\w.]+\(.*\)\s+as\s+\w|(?:table|values)\s*$)/;
const CTE_NAME = String.raw`(?:[\p{L}\p{N}_]+|"[^"]*"|\[[^\]]*\])\s*(?:\([\p{L}\p{N}_\s,"]*\)\s*)?`;
/** The start of a WITH clause, whatever follows on its line. Python's `with a as (b, c):` ends at its colon. */
const WITH_CLAUSE = new RegExp(
  String.raw`^with\s+(?:recursive\s+[^\s:]|(?:recursive\s*|${CTE_NAME}(?:as\s*)?)?(?:--|/\*)|${CTE_NAME}(?:\(\s*--|\bas\s*(?:\((?![\w\s,]*\)\s*:\s*(?:#.*)?$)|(?:not\s+)?materialized\b)))`,
  'iu',
);
/** IPython lets these go without their `%` or `!`. */
const SHELL_COMMAND = /^(?:!|%?(?:pip|conda|ls|cd|cat|mkdir|pwd)(?:\s+[^\s=]|\s*$))/;
/** A comment, a meta-command, a pasted code fence, or a query in parentheses. */
const SQL_OPENING = /^(?:--|\/\*|\\|\.[a-z]|`|~~~|—|;|(?:\(\s*)+(?:select|with|values)\b|(?:select|values|explain)\()/i;
/** No Python has two operands side by side, so this is SQL with a typo in its first word, or the rest of a statement. */
const TWO_OPERANDS = /^\w+\s+(?:\*\s*(?:from\b|$)|(?!(?:in|is|if|and|or|not|for)\b)[\w'"])/i;

export const isSqlVerb = (word: string): boolean => VERBS.has(word.toLowerCase());

/** The language of a statement, from its first line, which is no magic and has no indent. */
export function lineLanguage(line: string): 'sql' | 'python' | 'shell' {
  if (SHELL_COMMAND.test(line)) return 'shell';
  if (WITH_CLAUSE.test(line)) return 'sql';
  if (PYTHON_STATEMENT.test(line)) return 'python';
  const [, word = ''] = /^([a-z]+)(?!\w|[.([]|\s*(?:,|[-+]?=))/i.exec(line) ?? [];
  return isSqlVerb(word) || SQL_OPENING.test(line) || TWO_OPERANDS.test(line) ? 'sql' : 'python';
}
