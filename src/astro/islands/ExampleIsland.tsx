import type { JSX } from 'preact';
import { siteHost } from '../../features/site/site-host.ts';
import { RunnableExample, type ExampleProps } from '../../widgets/example/RunnableExample.tsx';

export const ExampleIsland = (props: ExampleProps): JSX.Element => <RunnableExample {...props} host={siteHost} />;
