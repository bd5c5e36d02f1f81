/** For a frame that nothing resizes: room for a prompt, the editor and a short result. */
export const FRAME_HEIGHT = 640;

const attribute = (text: string): string => text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);

export const frameTitle = (title: string): string => `SQL exercise: ${title}`;

/** The HTML for a course page. The iframe works alone, and one copy of the script serves all the frames of a page. */
export const snippetFor = (address: URL, title: string): string => `<iframe src="${attribute(address.href)}"
  title="${attribute(frameTitle(title))}"
  width="100%" height="${FRAME_HEIGHT}" style="border: 0"></iframe>
<script>
  addEventListener('message', ({ origin, source, data }) => {
    if (origin !== ${JSON.stringify(address.origin)}) return;
    if (data?.type !== 'rowcraft:height' || data.version !== 1) return;
    for (const frame of document.querySelectorAll('iframe')) {
      if (frame.contentWindow === source) frame.style.height = data.height + 'px';
    }
  });
</script>`;
