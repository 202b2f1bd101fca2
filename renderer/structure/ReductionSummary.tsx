import { REDUCTION_STAGES, REDUCTION_TEXT } from '../../core/diagram/messages.ts';
import { useAnswer } from '../state/answers.ts';
import { useFigures, useText } from '../state/locale.ts';
import { STRUCTURE } from './messages.ts';
import styles from './structure.module.css';

export function ReductionSummary() {
  const text = useText(REDUCTION_TEXT);
  const title = useText(STRUCTURE)('reductions');
  const { number } = useFigures();
  const reductions = useAnswer('reductions', {}).data;
  if (!reductions) return null;
  return (
    <section className={styles.reductions} aria-label={title}>
      <h3>{title}</h3>
      <p>{text(reductions.gain)}</p>
      <table>
        <thead>
          <tr>
            <td />
            <th scope="col">{text('arcs')}</th>
            <th scope="col">{text('events')}</th>
          </tr>
        </thead>
        <tbody>
          {REDUCTION_STAGES.map((stage) => (
            <tr key={stage}>
              <th scope="row">{text(stage)}</th>
              <td className="figure">{number(reductions[stage].arcs)}</td>
              <td className="figure">{number(reductions[stage].events)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p className="muted">{text('parts', reductions.parts)}</p>
    </section>
  );
}
