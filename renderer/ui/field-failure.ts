/** A form's entry cannot be taken. `FormDialog` shows the reason at the input that has this `name`. */
export class FieldFailure extends Error {
  readonly field: string;
  readonly reason: unknown;

  constructor(field: string, reason: unknown) {
    super(`${field}: ${reason}`);
    this.field = field;
    this.reason = reason;
  }
}

/** Reads one entry of a form, and puts a failure down to its field. */
export function atField<Value>(field: string, read: () => Value): Value {
  try {
    return read();
  } catch (failure) {
    throw new FieldFailure(field, failure);
  }
}
