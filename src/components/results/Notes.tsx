import type { JSX } from 'preact';
import type { Note } from '../../model/outcome.ts';
import { Message } from './Message.tsx';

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
