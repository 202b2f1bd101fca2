import { ChevronDown, Download, Info } from 'lucide-react';
import type { Diagram } from '../../core/diagram/diagram.ts';
import type { Filter } from '../../core/diagram/network/filter.ts';
import type { Uid } from '../../core/project/task.ts';
import { useLocale, useText } from '../state/locale.ts';
import { save, select, useSelection } from '../state/session.ts';
import { reportFailure } from '../state/toasts.ts';
import { Button } from '../ui/Button.tsx';
import { Segmented, Select } from '../ui/choices.tsx';
import { Menu, MenuChoice, MenuItem, MenuSeparator } from '../ui/Menu.tsx';
import { NETWORK } from './messages.ts';
import { savePicture } from './pictures.ts';
import { TaskSearch } from './TaskSearch.tsx';
import { changeView, useView } from './view.ts';

const NEAR_CRITICAL_DAYS = [5, 10, 20];

export function NetworkToolbar({ diagram }: { diagram?: Diagram }) {
  const text = useText(NETWORK);
  const { form, filter, showsAccount } = useView();
  const forms = (['arrows', 'timed', 'boxes'] as const).map((value) => ({ value, label: text(value) }));

  function find(uid: Uid) {
    select([uid]);
    changeView({ showsAccount: false, filter: filter.kind === 'neighbourhood' ? { ...filter, tasks: [uid] } : filter });
  }

  return (
    <>
      <Segmented label={text('form')} value={form} choices={forms} onChange={(value) => changeView({ form: value })} />
      <FilterSelect />
      <OptionsMenu />
      <TaskSearch onFind={find} />
      <span className="grow" />
      <Button
        look="quiet"
        icon={Info}
        aria-pressed={showsAccount}
        onClick={() => changeView({ showsAccount: !showsAccount })}
      >
        {text('built')}
      </Button>
      <SaveMenu diagram={diagram} />
    </>
  );
}

function FilterSelect() {
  const text = useText(NETWORK);
  const selection = useSelection();
  const current = useView((view) => view.filter);
  const filters: Filter[] = [
    { kind: 'all' },
    { kind: 'critical' },
    ...NEAR_CRITICAL_DAYS.map((days) => ({ kind: 'near-critical' as const, days })),
    { kind: 'neighbourhood', tasks: selection },
  ];
  const choiceOf = (filter: Filter) =>
    filter.kind === 'near-critical'
      ? { value: String(filter.days), label: text('near', { days: filter.days }) }
      : { value: filter.kind, label: text(filter.kind) };
  return (
    <span>
      <Select
        aria-label={text('filter')}
        value={choiceOf(current).value}
        choices={filters.map(choiceOf)}
        onChange={(value) =>
          changeView({ filter: filters.find((filter) => choiceOf(filter).value === value) ?? current })
        }
      />
    </span>
  );
}

function OptionsMenu() {
  const text = useText(NETWORK);
  const { form, times, simple } = useView();
  const choicesOf = <Value extends keyof typeof NETWORK>(values: Value[]) =>
    values.map((value) => ({ value, label: text(value) }));
  const trigger = (
    <Button look="quiet" disabled={form === 'boxes'}>
      {text('options')}
      <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      <MenuChoice
        label={text('events')}
        value={times ? 'times' : 'numbers'}
        choices={choicesOf(['numbers', 'times'])}
        onChange={(value) => changeView({ times: value === 'times' })}
      />
      <MenuSeparator />
      <MenuChoice
        label={text('parallel')}
        value={simple ? 'simple' : 'allowed'}
        choices={choicesOf(['allowed', 'simple'])}
        onChange={(value) => changeView({ simple: value === 'simple' })}
      />
    </Menu>
  );
}

function SaveMenu({ diagram }: { diagram?: Diagram }) {
  const text = useText(NETWORK);
  const locale = useLocale();
  const simple = useView((view) => view.simple);
  const trigger = (
    <Button look="quiet" icon={Download} disabled={!diagram?.nodes.length}>
      {text('save')}
    </Button>
  );
  return (
    <Menu trigger={trigger} align="end">
      {(['svg', 'png'] as const).map((format) => (
        <MenuItem key={format} onSelect={() => diagram && savePicture(diagram, format, locale).catch(reportFailure)}>
          {text(format)}
        </MenuItem>
      ))}
      <MenuSeparator />
      {(['xlsx', 'csv'] as const).map((format) => (
        <MenuItem key={format} onSelect={() => save('networkTable', { format, simple })}>
          {text(format)}
        </MenuItem>
      ))}
    </Menu>
  );
}
