import type { JSX } from 'preact';
import type { Mistake } from '../../model/verdict.ts';
import { Message } from '../results/Message.tsx';
import { href } from '../site/href.ts';

export function MistakeNote({ mistake: { name, title, explanation, lesson } }: { mistake: Mistake }): JSX.Element {
  return (
    <p class="mistake" data-mistake={name}>
      <b>
        <Message text={title} />.
      </b>{' '}
      <Message text={explanation} /> <a href={href(lesson)}>Read the lesson</a>
    </p>
  );
}
