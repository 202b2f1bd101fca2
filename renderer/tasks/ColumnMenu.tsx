import { Check, Columns3 } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import { useText } from '../state/locale.ts';
import { IconButton } from '../ui/Button.tsx';
import { Menu } from '../ui/Menu.tsx';
import styles from '../ui/overlays.module.css';
import { COLUMNS } from './cells/columns.ts';
import { CELLS } from './cells/messages.ts';
import { TASKS } from './common/messages.ts';
import { toggleColumn, useView } from './common/view.ts';

/** The name is always shown. The menu stays open, so that several columns can be chosen. */
export function ColumnMenu() {
  const text = useText(TASKS);
  const heading = useText(CELLS);
  const hidden = useView((view) => view.hiddenColumns);
  return (
    <Menu trigger={<IconButton icon={Columns3} label={text('columns')} />}>
      {COLUMNS.slice(1).map(({ key }) => (
        <DropdownMenu.CheckboxItem
          key={key}
          className={styles.item}
          checked={!hidden.has(key)}
          onCheckedChange={() => toggleColumn(key)}
          onSelect={(event) => event.preventDefault()}
        >
          <Check aria-hidden visibility={hidden.has(key) ? 'hidden' : 'visible'} />
          {heading(key)}
        </DropdownMenu.CheckboxItem>
      ))}
    </Menu>
  );
}
