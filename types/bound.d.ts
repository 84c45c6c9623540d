/** What a template may give a property: its own type, the same as an attribute's text, or nothing. */
export type Bound<Value> =
  | Value
  | (number extends Value ? `${number}` : never)
  | (true extends Value ? '' : never)
  | null
  | undefined;
