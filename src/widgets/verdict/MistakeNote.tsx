import type { JSX } from 'preact';
import type { Mistake } from '../../core/verdict.ts';
import { Message } from '../../figures/parts/Message.tsx';
import { href } from '../../runtime/downloads/href.ts';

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
