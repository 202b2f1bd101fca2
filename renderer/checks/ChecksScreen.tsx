import { useText } from '../state/locale.ts';
import { Segmented } from '../ui/choices.tsx';
import { Screen } from '../ui/layout.tsx';
import { DragView } from './DragView.tsx';
import { ImportView } from './ImportView.tsx';
import { CHECKS } from './messages.ts';
import { showView, usePlace, type ViewName } from './place.ts';
import { QualityView } from './QualityView.tsx';

const VIEWS = { quality: QualityView, dragView: DragView, importView: ImportView };

export function ChecksScreen() {
  const text = useText(CHECKS);
  const view = usePlace((place) => place.view);
  const choices = (Object.keys(VIEWS) as ViewName[]).map((value) => ({ value, label: text(value) }));
  const View = VIEWS[view];
  return (
    <Screen toolbar={<Segmented<ViewName> label={text('view')} choices={choices} value={view} onChange={showView} />}>
      <View />
    </Screen>
  );
}
