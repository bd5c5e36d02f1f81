import type { JSX } from 'preact';
import type { Language } from '../../core/beside.ts';
import { SYNTAX } from './syntax.ts';

/** Ruby or JavaScript, in the colours that the editor will give it. */
export function Highlighted({ language, code }: { language: Language; code: string }): JSX.Element {
  const tokens = SYNTAX[language].tokens(code);
  return (
    <pre class="sql">
      <code>
        {tokens.map((token, index) => [
          code.slice(tokens[index - 1]?.to ?? 0, token.from),
          <span class={token.class}>{code.slice(token.from, token.to)}</span>,
        ])}
        {code.slice(tokens.at(-1)?.to ?? 0)}
      </code>
    </pre>
  );
}
