import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useId, useState } from 'preact/hooks';
import type { Limits } from '../../../models/limit.js';
import type { Problem } from '../../../models/problem.js';
import { faultOf } from '../start/advice.js';
import { patched, shownLimit, withBound } from './edits.js';
import { NUMBER, required, type Unit } from './units.js';

export interface FormProps {
  problem: Problem;
  /** @throws InputError for a problem that is not valid. */
  save(problem: Problem): void;
}

/** What a label says of a penalty that is not linear. */
export const SHAPES = { Quadratic: 'times the miss squared', Constant: 'once for any miss' } as const;

/** Runs an edit and keeps what was wrong with it. */
function useAttempt(): [error: string, attempt: (edit: () => void) => void] {
  const [error, setError] = useState('');
  function attempt(edit: () => void): void {
    try {
      edit();
      setError('');
    } catch (fault) {
      setError(faultOf(fault).message);
    }
  }
  return [error, attempt];
}

function ErrorText({ text, id }: { text: string; id?: string }): JSX.Element | null {
  return text ? (
    <span class="error rules-error" role="alert" id={id}>
      {text}
    </span>
  ) : null;
}

interface InputProps {
  label: string;
  value: number | undefined;
  unit: Unit;
  onValue(value: number | undefined): void;
}

/** Saves on Enter or on leaving. Refused text stays, with the reason, until it is corrected or Escape is pressed. */
function ValueInput({ label, value, unit, onValue }: InputProps): JSX.Element {
  const [draft, setDraft] = useState<string>();
  const [error, attempt] = useAttempt();
  const id = useId();
  const reset = (): void => attempt(() => setDraft(undefined));
  useEffect(() => {
    if (error) reset();
  }, [value]);
  return (
    <>
      <input
        aria-label={label}
        aria-invalid={error !== ''}
        aria-describedby={error ? id : undefined}
        placeholder="any"
        value={draft ?? (value === undefined ? '' : unit.show(value))}
        onInput={(event) => setDraft(event.currentTarget.value)}
        onKeyDown={(event) => event.key === 'Escape' && reset()}
        onChange={(event) => {
          const text = event.currentTarget.value.trim();
          attempt(() => {
            onValue(text === '' ? undefined : unit.read(text));
            setDraft(undefined);
          });
        }}
      />
      <ErrorText text={error} id={id} />
    </>
  );
}

export function Field(props: InputProps): JSX.Element {
  return (
    <label class="rules-line">
      <span class="rules-label">{props.label}</span>
      <ValueInput {...props} />
    </label>
  );
}

interface RangeProps {
  label: string;
  limits: Limits;
  unit: Unit;
  onLimits(limits: Limits): void;
}

export function Range({ label, limits, unit, onLimits }: RangeProps): JSX.Element {
  const cost = (side: 'min' | 'max', word: string): JSX.Element | false => {
    const limit = shownLimit(limits, side);
    return (
      limit?.weight !== undefined && (
        <Field
          label={limit.function ? `Cost ${word}, ${SHAPES[limit.function]}` : `Cost per minute ${word}`}
          unit={NUMBER}
          value={limit.weight}
          onValue={(weight) => onLimits(patched(limits, limits.indexOf(limit), { weight: required(weight) }))}
        />
      )
    );
  };
  const end = (side: 'min' | 'max', word: string): JSX.Element => (
    <ValueInput
      label={`${label}, ${word}`}
      unit={unit}
      value={shownLimit(limits, side)?.value}
      onValue={(value) => onLimits(withBound(limits, side, value))}
    />
  );
  return (
    <div class="rules-line">
      <span class="rules-label">{label}</span>
      {end('min', 'from')} to {end('max', 'to')}
      <div class="rules-costs" role="group" aria-label={label}>
        {cost('min', 'below')}
        {cost('max', 'above')}
      </div>
    </div>
  );
}

export function Action({ run, children }: { run(): void; children: ComponentChildren }): JSX.Element {
  const [error, attempt] = useAttempt();
  return (
    <div class="rules-line">
      <button type="button" class="button" onClick={() => attempt(run)}>
        {children}
      </button>
      <ErrorText text={error} />
    </div>
  );
}

export function Group({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <fieldset class="rules-group">
      <legend>{title}</legend>
      {children}
    </fieldset>
  );
}
