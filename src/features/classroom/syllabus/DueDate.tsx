import type { JSX } from 'preact';
import { dueDateText } from '../../../core/due-date.ts';

export const DueDate = ({ date }: { date: string }): JSX.Element => (
  <strong class="due">
    Due <time dateTime={date}>{dueDateText(date)}</time>
  </strong>
);
