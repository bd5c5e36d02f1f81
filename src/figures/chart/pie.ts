export interface Slice {
  share: number;
  /** An SVG path, about the origin. */
  path: string;
}

/** Slices run clockwise from the top. */
export function slicesOf(sizes: number[], radius: number): Slice[] {
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const point = (turn: number): string =>
    [Math.sin(turn * 2 * Math.PI), -Math.cos(turn * 2 * Math.PI)].map((part) => (part * radius).toFixed(2)).join(' ');
  const arcTo = (turn: number): string => `A${radius} ${radius} 0 0 1 ${point(turn)}`;
  let end = 0;
  return sizes.map((size) => {
    const [start, share] = [end, size / total];
    end += share;
    // In two halves, because an arc that ends where it starts is not drawn.
    const rim = `${point(start)}${arcTo(start + share / 2)}${arcTo(end)}Z`;
    return { share, path: sizes.length === 1 ? `M${rim}` : `M0 0L${rim}` };
  });
}
