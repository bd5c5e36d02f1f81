import type { JSX } from 'preact';
import type { Note } from '../../core/outcome.ts';
import { Message } from '../../figures/parts/Message.tsx';

export function Notes({ notes }: { notes: Note[] }): JSX.Element {
  return (
    <>
      {[...new Set(notes.map(({ message }) => message))].map((message) => (
        <p class="notice note">
          <b>Note.</b> <Message text={message} />
        </p>
      ))}
    </>
  );
}
