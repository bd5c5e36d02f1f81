import { Lexer, Marked, type Token, type TokenizerAndRendererExtension } from 'marked';

const DISPLAY = /^(?:\$\$([^]+?)\$\$|\\\\\[([^]+?)\\\\\]|(\\begin\{([a-zA-Z]+\*?)\}[^]+?\\end\{\4\}))/;
/** As in Pandoc, no digit follows the closing dollar, so that "$5 or $10" stays prose. */
const INLINE = /^(?:\$((?:\\[^]|[^\\$`])+?)\$(?!\d)|\\\\\(([^]+?)\\\\\))/;

const escaped = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function formula(level: 'block' | 'inline'): TokenizerAndRendererExtension {
  return {
    name: `${level}-formula`,
    level,
    start: (source) => (level === 'block' ? /\n(?:\$\$|\\begin\{)/ : /\$|\\begin\{|\\\\[[(]/).exec(source)?.index,
    tokenizer(source) {
      const display = DISPLAY.exec(source);
      const match = display ?? (level === 'inline' ? INLINE.exec(source) : null);
      if (!match) return undefined;
      const tex = match[1] ?? match[2] ?? match[3];
      return { type: `${level}-formula`, raw: match[0], tex, mode: display ? 'display' : 'inline' };
    },
    renderer: ({ tex, mode }) => `<span data-formula="${String(mode)}">${escaped(String(tex))}</span>`,
  };
}

const marked = new Marked({
  extensions: [formula('block'), formula('inline')],
  renderer: { checkbox: ({ checked }) => (checked ? '☑ ' : '☐ ') },
});

/** A browser itself flattens HTML that is nested much deeper. */
export const MAX_MARKDOWN_DEPTH = 500;

/** Quotes, lists, emphasis and links are read by recursion, which this stops before the stack is full. */
class BoundedLexer extends Lexer {
  private depth = 0;

  private nested<T>(read: () => T): T {
    if (this.depth++ > MAX_MARKDOWN_DEPTH) throw new RangeError('The Markdown is nested too deeply.');
    const tokens = read();
    this.depth--;
    return tokens;
  }

  override blockTokens<Tokens extends Token[]>(source: string, tokens?: Tokens, isClipped?: boolean): Tokens {
    return this.nested(() => super.blockTokens(source, tokens, isClipped) as Tokens);
  }

  override inlineTokens(source: string, tokens?: Token[]): Token[] {
    return this.nested(() => super.inlineTokens(source, tokens));
  }
}

/** HTML that is not yet safe. Each formula is left as TeX, in a `[data-formula]`, out of Markdown's reach. */
export function markdownHtml(source: string): string {
  try {
    return marked.parser(new BoundedLexer({ ...marked.defaults }).lex(source));
  } catch (error) {
    const why =
      error instanceof RangeError
        ? `it is nested more than ${MAX_MARKDOWN_DEPTH} levels deep`
        : 'it could not be formatted';
    return `<p><em>This text is shown as it was written, because ${why}.</em></p><p><code>${escaped(source).replaceAll('\n', '<br>')}</code></p>`;
  }
}
