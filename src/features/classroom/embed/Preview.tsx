import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { FrameMessage } from './messages.ts';
import { FRAME_HEIGHT, frameTitle } from './snippet.ts';

/** The frame as a course page shows it, and the last verdict that it sent. */
export function Preview({ address, title }: { address: string; title: string }): JSX.Element {
  const frame = useRef<HTMLIFrameElement>(null);
  const [height, setHeight] = useState(FRAME_HEIGHT);
  const [verdict, setVerdict] = useState<FrameMessage>();
  useLayoutEffect(() => {
    const onMessage = ({ origin, source, data }: MessageEvent<FrameMessage>): void => {
      if (origin !== location.origin || source !== frame.current?.contentWindow) return;
      if (data.type === 'rowcraft:height') setHeight(data.height);
      if (data.type === 'rowcraft:verdict') setVerdict(data);
    };
    addEventListener('message', onMessage);
    return () => removeEventListener('message', onMessage);
  }, []);
  return (
    <>
      <iframe ref={frame} src={address} title={frameTitle(title)} height={height} />
      {verdict && (
        <p class="aside">
          Your page would be sent: <code>{JSON.stringify(verdict)}</code>
        </p>
      )}
    </>
  );
}
