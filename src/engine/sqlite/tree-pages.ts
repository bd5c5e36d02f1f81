// The layout is that of https://www.sqlite.org/fileformat2.html.
const INTERIOR_TYPES = [2, 5];
const FILE_HEADER_BYTES = 100;
const INTERIOR_HEADER_BYTES = 12;

/** The numbers of the pages of the table or index whose root is given, without any overflow pages. */
export function treePages(file: Uint8Array, root: number): number[] {
  const view = new DataView(file.buffer, file.byteOffset, file.byteLength);
  const size = view.getUint16(16) === 1 ? 65_536 : view.getUint16(16);
  const pages = [root];
  for (const page of pages) {
    const start = (page - 1) * size;
    const header = page === 1 ? FILE_HEADER_BYTES : start;
    if (!INTERIOR_TYPES.includes(view.getUint8(header))) continue;
    for (let cell = 0; cell < view.getUint16(header + 3); cell++)
      pages.push(view.getUint32(start + view.getUint16(header + INTERIOR_HEADER_BYTES + cell * 2)));
    pages.push(view.getUint32(header + 8));
  }
  return pages;
}
