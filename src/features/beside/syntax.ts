import type { Language } from '../../core/beside.ts';
import type { Syntax } from '../../widgets/editor/sql-syntax.ts';
import { TOKEN_KINDS } from '../../widgets/editor/vocabulary.ts';

const STRING = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\.|[^`\\])*`/.source;

/** A few patterns serve for snippets, and spare the reader a parser for each language. */
function syntaxOf(lineComment: string, keywords: string, string: string): Syntax {
  const pattern = new RegExp(
    [
      `(?<comment>${lineComment}.*)`,
      `(?<string>${string})`,
      String.raw`(?<number>\b\d[\d_]*(?:\.\d+)?)`,
      String.raw`(?<![\w.])(?<keyword>${keywords.replace(/\s+/g, '|')})(?![\w?:])`,
      String.raw`(?<=(?<!\.)\.)(?<function>[a-z]\w*${lineComment === '#' ? '[?!]?' : String.raw`(?=\()`})`,
    ].join('|'),
    'g',
  );
  return {
    lineComment,
    tokens: (text) =>
      Array.from(text.matchAll(pattern), ({ 0: found, index, groups }) => ({
        from: index,
        to: index + found.length,
        class: `sql-${TOKEN_KINDS.find((kind) => groups?.[kind] !== undefined)}`,
      })),
  };
}

export const SYNTAX: Record<Language, Syntax> = {
  ruby: syntaxOf(
    '#',
    `and begin break case class def do else elsif end ensure false if in module next nil not or raise rescue return self
    then true unless until when while yield`,
    String.raw`${STRING}|(?<![\w:]):[a-z_]\w*\??`,
  ),
  javascript: syntaxOf(
    '//',
    `break case catch class const continue delete else false finally for function if in let new null of return switch
    throw true try typeof undefined while yield`,
    STRING,
  ),
};
