import type { ReactElement } from "react";
import { formatExactly } from "../../model/words";
import { TextField, type TextFieldProps } from "./TextField";
import { readNumber, readPercentage } from "./typed-number";

interface NumberFieldProps extends Omit<TextFieldProps, "suggestions" | "inputMode"> {
  readonly isPercentage?: boolean;
}

/** Says how it read anything that is more than digits, such as 1,200 or 2k. */
export function NumberField({ isPercentage = false, ...field }: NumberFieldProps): ReactElement {
  const { value, fault } = isPercentage ? readPercentage(field.value) : readNumber(field.value);
  const isPlain = isPercentage || value === null || Number(field.value) === value;
  return (
    <TextField
      suffix={isPercentage ? "%" : undefined}
      {...field}
      inputMode="decimal"
      fault={fault ?? field.fault}
      hint={isPlain ? field.hint : `Read as ${formatExactly(value).replaceAll(",", "\u202f")}`}
    />
  );
}
