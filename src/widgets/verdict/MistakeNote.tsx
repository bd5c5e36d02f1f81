import type { JSX } from 'preact';
import { lessonOn, type Contents } from '../../core/contents.ts';
import type { Mistake } from '../../core/verdict.ts';
import { Message } from '../../figures/parts/Message.tsx';
import type { Lessons } from '../host.ts';
import { useDownload } from '../page/download.ts';

interface Props {
  mistake: Mistake;
  lessons: Lessons | undefined;
  /** Given when the site is built. A browser fetches them. */
  contents?: Contents | undefined;
}

function LessonLink({ mistake, lessons, contents }: Props & { lessons: Lessons }): JSX.Element | null {
  useDownload(lessons.contents);
  const lesson = lessonOn(contents ?? lessons.contents.value ?? [], mistake.name);
  return lesson ? <a href={lessons.address(lesson.url)}>Read the lesson</a> : null;
}

export function MistakeNote({ mistake, lessons, contents }: Props): JSX.Element {
  return (
    <p class="mistake" data-mistake={mistake.name}>
      <b>
        <Message text={mistake.title} />.
      </b>{' '}
      <Message text={mistake.explanation} /> {lessons && <LessonLink {...{ mistake, lessons, contents }} />}
    </p>
  );
}
