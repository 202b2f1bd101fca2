import { MoveHorizontal, ZoomIn, ZoomOut } from 'lucide-react';
import { useText } from '../../state/locale.ts';
import { IconButton } from '../../ui/Button.tsx';
import { TASKS } from '../common/messages.ts';
import { changeView, useView } from '../common/view.ts';
import styles from './gantt.module.css';

const ZOOM_STEP = 1.6;
const WIDEST_DAY = 120;

/** `fitted` is the width of a day at which the whole project fits. */
export function Zoom({ fitted }: { fitted: number }) {
  const text = useText(TASKS);
  const dayWidth = useView((view) => view.dayWidth) ?? fitted;
  const zoom = (width: number) =>
    changeView({ dayWidth: width <= fitted * 1.01 ? undefined : Math.min(width, WIDEST_DAY) });
  return (
    <span className={styles.zoom}>
      <IconButton
        icon={ZoomOut}
        label={text('zoomOut')}
        disabled={dayWidth <= fitted}
        onClick={() => zoom(dayWidth / ZOOM_STEP)}
      />
      <IconButton
        icon={ZoomIn}
        label={text('zoomIn')}
        disabled={dayWidth >= WIDEST_DAY}
        onClick={() => zoom(dayWidth * ZOOM_STEP)}
      />
      <IconButton icon={MoveHorizontal} label={text('fit')} onClick={() => zoom(fitted)} />
    </span>
  );
}
