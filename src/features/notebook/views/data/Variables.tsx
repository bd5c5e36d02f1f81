import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Session } from '../../workbook/session.ts';
import { TextField } from '../../../../widgets/forms/TextField.tsx';
import { Message } from '../../../../figures/parts/Message.tsx';
import { problemText } from '../state/desk.ts';

const SHOWN_CHARACTERS = 80;

export function Variables({ session }: { session: Session }): JSX.Element {
  const [name, setName] = useState('');
  const [literal, setLiteral] = useState('');
  const [problem, setProblem] = useState('');
  const set = (event: Event): void => {
    event.preventDefault();
    try {
      session.setVariable(name.trim(), literal);
      for (const clear of [setName, setLiteral, setProblem]) clear('');
    } catch (error) {
      setProblem(problemText(error));
    }
  };
  return (
    <section class="section" aria-label="Variables">
      <h2 class="caption">Variables</h2>
      <ul class="entries">
        {session.variables().map(({ name, text }) => (
          <li key={name}>
            <code>
              {name} = {text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text}
            </code>
            <button
              type="button"
              class="button quiet"
              aria-label={`Remove ${name}`}
              onClick={() => session.deleteVariable(name)}
            >
              Remove
            </button>
          </li>
        ))}
      </ul>
      <form class="inline-form" onSubmit={set}>
        <TextField label="Name" value={name} placeholder="city" onEdit={setName} />
        <TextField label="Value" value={literal} placeholder="'Leeds'" onEdit={setLiteral} />
        <button class="button">Set variable</button>
      </form>
      <p class="aside" role="status">
        <Message text={problem || '`:name` is bound as a value. `{name}` and `$name` are pasted in as text.'} />
      </p>
    </section>
  );
}
