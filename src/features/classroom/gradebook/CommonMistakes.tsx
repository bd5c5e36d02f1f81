import type { JSX } from 'preact';
import { counted } from '../../../core/words.ts';
import type { MistakeList } from '../marking/common-mistakes.ts';
import { Message } from '../../../figures/parts/Message.tsx';
import { href } from '../../../runtime/downloads/href.ts';

interface Props {
  lists: MistakeList[];
  titleOf(id: string): string;
}

export function CommonMistakes({ lists, titleOf }: Props): JSX.Element {
  return (
    <div class="common-mistakes">
      {lists.map(({ heading, mistakes }) => (
        <section aria-label={heading}>
          <h2>{heading}</h2>
          {mistakes.length === 0 && <p class="aside">None that the checker can name.</p>}
          <ol>
            {mistakes.map(({ mistake, lesson, students, exercises }) => (
              <li>
                <b>{counted(students, 'student')}</b>
                <div>
                  <a href={lesson && href(lesson)}>
                    <Message text={mistake.title} />
                  </a>
                  <p class="aside">
                    {exercises.map((where) => `${titleOf(where.exercise)} (${where.students})`).join(', ')}
                  </p>
                </div>
              </li>
            ))}
          </ol>
        </section>
      ))}
    </div>
  );
}
