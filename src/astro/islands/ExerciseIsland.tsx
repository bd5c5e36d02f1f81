import type { JSX } from 'preact';
import { exerciseWork } from '../../features/progress/exercise-work.ts';
import { ExportReminder, ExportWork } from '../../features/progress/views/ExportWork.tsx';
import { exerciseFile } from '../../features/site/site-data.ts';
import { siteHost } from '../../features/site/site-host.ts';
import { ExercisePanel, type ExerciseProps } from '../../widgets/exercise/ExercisePanel.tsx';
import type { ExerciseHost } from '../../widgets/host.ts';

const host: ExerciseHost = { ...siteHost, exercise: exerciseFile, work: exerciseWork, ExportWork, ExportReminder };

export const ExerciseIsland = (props: ExerciseProps): JSX.Element => <ExercisePanel {...props} host={host} />;
