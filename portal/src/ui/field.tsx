import { Checkbox, ErrorMessage, Fieldset, FormGroup, Label, Radio, Select, Textarea } from '@trussworks/react-uswds';
import { type ReactNode, useId } from 'react';
import { useApi, useHelp } from '../api/queries';
import type { Message } from '../api/types';
import { withPlainDates } from './format';

export interface Choice {
  code: string;
  meaning: string;
}

export interface FieldSpec {
  /** Its path in the value, such as `addresses.0.city`. */
  name: string;
  label: string;
  hint?: string;
  type:
    | 'text'
    | 'long-text'
    | 'amount'
    | 'number'
    | 'date'
    | 'month'
    | 'email'
    | 'password'
    | 'checkbox'
    | 'yes-no'
    | 'choices';
  choices?: Choice[];
  /** The topic of the agency's help that lists its codes. */
  topic?: string;
  required?: boolean;
  autoComplete?: string;
}

interface FieldProps {
  spec: FieldSpec;
  value: unknown;
  errors: Message[];
  onChange: (value: unknown) => void;
}

const YES_NO = [true, false];

/** Suggestions only, since a code that is not listed may still be reported. */
function TypeCodes({ id }: { id: string }): ReactNode {
  const { data } = useApi('listTypeCodes', { query: { limit: 1000 } });
  return (
    <datalist id={id}>
      {data?.data.map(({ code, meaning }) => (
        <option key={code} value={code} label={meaning} />
      ))}
    </datalist>
  );
}

export function Field({ spec, value, errors, onChange }: FieldProps): ReactNode {
  const { name, label, hint, type, required, topic, autoComplete = 'off' } = spec;
  const id = useId();
  const codes = useHelp(topic);
  const choices =
    spec.choices ?? (topic ? codes.map(({ code, text }) => ({ code, meaning: `${code}: ${text}` })) : undefined);
  const invalid = errors.length > 0;
  const text = typeof value === 'string' || typeof value === 'number' ? String(value) : '';
  const notes = (
    <div id={`${id}-notes`}>
      {hint && <div className="usa-hint">{hint}</div>}
      {errors.map((error, index) => (
        <ErrorMessage key={index}>
          {withPlainDates(error.text)} {error.remedy}
        </ErrorMessage>
      ))}
    </div>
  );
  const shared = { id, name, 'aria-describedby': `${id}-notes`, 'aria-invalid': invalid };

  if (type === 'checkbox')
    return (
      <FormGroup error={invalid} className="wide">
        <Checkbox
          {...shared}
          label={label}
          checked={value === true}
          onChange={({ target }) => onChange(target.checked)}
        />
        {notes}
      </FormGroup>
    );
  if (type === 'yes-no' || type === 'choices') {
    const chosen = Array.isArray(value) ? (value as string[]) : [];
    const toggled = (code: string): string[] =>
      chosen.includes(code) ? chosen.filter((each) => each !== code) : [...chosen, code];
    return (
      <FormGroup error={invalid} className="wide">
        <Fieldset legend={label} aria-describedby={`${id}-notes`}>
          {notes}
          {type === 'yes-no'
            ? YES_NO.map((answer) => (
                <Radio
                  key={String(answer)}
                  id={`${id}-${String(answer)}`}
                  name={name}
                  label={answer ? 'Yes' : 'No'}
                  required={required}
                  checked={value === answer}
                  onChange={() => onChange(answer)}
                />
              ))
            : choices?.map(({ code, meaning }) => (
                <Checkbox
                  key={code}
                  id={`${id}-${code}`}
                  name={name}
                  label={meaning}
                  checked={chosen.includes(code)}
                  onChange={() => onChange(toggled(code))}
                />
              ))}
        </Fieldset>
      </FormGroup>
    );
  }

  const input = {
    ...shared,
    required,
    value: text,
    onChange: ({ target }: { target: { value: string } }) => onChange(target.value),
  };
  const numeric = type === 'amount' || type === 'number';
  const suggestions = name.endsWith('typeCode') ? `${id}-codes` : undefined;
  return (
    <FormGroup error={invalid} className={type === 'long-text' ? 'wide' : undefined}>
      <Label htmlFor={id}>
        {label}
        {required && (
          <span className="required" aria-hidden>
            {' '}
            *
          </span>
        )}
      </Label>
      {notes}
      {choices ? (
        <Select {...input}>
          <option value="" />
          {text !== '' && !choices.some(({ code }) => code === text) && <option>{text}</option>}
          {choices.map(({ code, meaning }) => (
            <option key={code} value={code}>
              {meaning}
            </option>
          ))}
        </Select>
      ) : type === 'long-text' ? (
        <Textarea {...input} />
      ) : (
        <input
          {...input}
          className="usa-input"
          type={numeric ? 'text' : type}
          inputMode={numeric ? 'decimal' : undefined}
          placeholder={type === 'month' ? 'yyyy-mm' : undefined}
          autoComplete={autoComplete}
          list={suggestions}
        />
      )}
      {suggestions && <TypeCodes id={suggestions} />}
    </FormGroup>
  );
}
