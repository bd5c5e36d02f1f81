import type { JSX } from 'preact';
import { lessonOn, type Contents } from '../../core/contents.ts';
import type { Mistake } from '../../core/verdict.ts';
import { Message } from '../../figures/parts/Message.tsx';
import { href } from '../../runtime/downloads/href.ts';
import { useDownload } from '../page/download.ts';
import { contentsFile } from '../page/site-data.ts';

interface Props {
  mistake: Mistake;
  /** Given when the site is built. A browser fetches them. */
  contents?: Contents | undefined;
}

export function MistakeNote({ mistake: { name, title, explanation }, contents }: Props): JSX.Element {
  useDownload(contentsFile);
  const lesson = lessonOn(contents ?? contentsFile.value ?? [], name);
  return (
    <p class="mistake" data-mistake={name}>
      <b>
        <Message text={title} />.
      </b>{' '}
      <Message text={explanation} /> {lesson && <a href={href(lesson.url)}>Read the lesson</a>}
    </p>
  );
}
