import { durationText, type Selection } from '../../../core/syllabus.ts';
import { counted } from '../../../core/words.ts';

/** "2 lessons · 9 exercises · estimated 1 h 30 min". */
export const summaryOf = ({ lessons, exercises }: Selection, minutes: number): string =>
  [
    lessons.length > 0 && counted(lessons.length, 'lesson'),
    exercises.length > 0 && counted(exercises.length, 'exercise'),
    minutes > 0 && `estimated ${durationText(minutes)}`,
  ]
    .filter(Boolean)
    .join(' · ');
