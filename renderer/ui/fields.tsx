import { Search } from 'lucide-react';
import { type ComponentProps, createContext, type ReactNode, useContext, useId, useState } from 'react';
import { useExplanation } from '../state/locale.ts';
import styles from './controls.module.css';

/** Why a form was not taken. `field` is the `name` of the input that is at fault, if one is. */
export interface FormProblem {
  id: string;
  field?: string;
  sentence: string;
}

export const FormProblemContext = createContext<FormProblem | undefined>(undefined);

/** The form's problem, if it is with one of these inputs. */
export function useProblemAt(names: (string | undefined)[]): FormProblem | undefined {
  const problem = useContext(FormProblemContext);
  return problem?.field !== undefined && names.includes(problem.field) ? problem : undefined;
}

/** The place of a problem with any of these inputs. A `Field` has one of its own. */
export function FieldProblem({ names }: { names: (string | undefined)[] }) {
  const problem = useProblemAt(names);
  return (
    problem && (
      <p id={problem.id} role="alert" className={styles.fieldProblem}>
        {problem.sentence}
      </p>
    )
  );
}

interface FieldProps {
  label: string;
  /** The `name` of its input, whose problem it shows. */
  name?: string;
  hint?: string;
  /** The label beside the control, for toolbars. */
  inline?: boolean;
  children: ReactNode;
}

export function Field({ label, name, hint, inline, children }: FieldProps) {
  return (
    <div className={styles.field} data-inline={inline}>
      {/* biome-ignore lint/a11y/noLabelWithoutControl: the control is the child */}
      <label>
        <span>{label}</span>
        {children}
      </label>
      <FieldProblem names={[name]} />
      {hint && <p className="muted small">{hint}</p>}
    </div>
  );
}

type InputProps = Omit<ComponentProps<'input'>, 'className' | 'onChange' | 'value'> & { value: string };

export function TextInput({ onChange, ...rest }: InputProps & { onChange(text: string): void }) {
  const problem = useProblemAt([rest.name]);
  return (
    <input
      className={styles.input}
      spellCheck={false}
      autoComplete="off"
      aria-invalid={problem && true}
      aria-describedby={problem?.id}
      {...rest}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}

export function SearchInput({ label, ...rest }: InputProps & { label: string; onChange(text: string): void }) {
  return (
    <span className={styles.search}>
      <Search aria-hidden />
      <TextInput type="search" aria-label={label} placeholder={label} {...rest} />
    </span>
  );
}

/** Hands its text over on Enter or on leaving. If `onCommit` throws, the text stays and the reason shows below it. */
export function CommitInput({ value, onCommit, ...rest }: InputProps & { onCommit(text: string): unknown }) {
  const [draft, setDraft] = useState<string>();
  const [problem, setProblem] = useState<string>();
  const explain = useExplanation();
  const problemId = useId();

  function reset() {
    setDraft(undefined);
    setProblem(undefined);
  }

  async function commit() {
    if (draft === undefined || draft === value) return reset();
    try {
      await onCommit(draft);
      reset();
    } catch (error) {
      setProblem(explain(error));
    }
  }

  return (
    <span className={styles.committed}>
      <TextInput
        {...rest}
        value={draft ?? value}
        onChange={setDraft}
        onBlur={commit}
        onKeyDown={({ key }) => (key === 'Enter' ? commit() : key === 'Escape' && reset())}
        aria-invalid={problem !== undefined}
        aria-describedby={problem && problemId}
      />
      {problem && <Problem id={problemId}>{problem}</Problem>}
    </span>
  );
}

/** Why an entry is refused. It floats below its positioned parent. */
export function Problem(props: Pick<ComponentProps<'span'>, 'id' | 'ref' | 'children'>) {
  return <span role="alert" className={styles.problem} {...props} />;
}
