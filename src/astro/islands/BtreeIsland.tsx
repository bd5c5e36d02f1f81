import type { JSX } from 'preact';
import { siteHost } from '../../features/site/site-host.ts';
import { BtreeFigure, type BtreeProps } from '../../figures/btree/BtreeFigure.tsx';
import type { Tree } from '../../figures/btree/tree.ts';

export function BtreeIsland(props: Omit<BtreeProps, 'loadTree'> & { dataset: string }): JSX.Element {
  const loadTree = async (): Promise<Tree> => {
    const { dataset } = await siteHost.dataset(props.dataset).get();
    return siteHost.figureRunner.indexTree({ dataset, table: props.table, column: props.column });
  };
  return <BtreeFigure {...props} loadTree={loadTree} />;
}
