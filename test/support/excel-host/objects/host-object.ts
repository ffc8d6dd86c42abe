/* eslint-disable @typescript-eslint/no-explicit-any -- arguments arrive as JSON, and each member checks its own */
import { invalidArgument } from "../errors";
import type { Settings } from "../sheet";

/** An object of Excel's API, with its members under the names that the protocol uses. */
export interface HostObject {
  readonly type: string;
  readonly id?: string;
  /** Scalars, and other objects. */
  readonly get?: Record<string, () => unknown>;
  readonly set?: Record<string, (value: any) => void>;
  readonly call?: Record<string, (...args: any[]) => unknown>;
  readonly item?: (key: any) => HostObject;
  readonly items?: () => HostObject[];
}

export function isHostObject(value: unknown): value is HostObject {
  return typeof value === "object" && value !== null && "type" in value;
}

export type Check = (value: any) => boolean;

export const isBoolean: Check = (value) => typeof value === "boolean";
export const isNumber: Check = (value) => Number.isFinite(value);
export const isColor: Check = (value) => /^#[0-9A-F]{6}$/i.test(value);
export const isCaption: Check = (value) => typeof value === "string" && value.length <= 255 && !value.startsWith("=");
export const isFormula: Check = (value) => typeof value === "string" && value.startsWith("=");

export function oneOf(...choices: unknown[]): Check {
  return (value) => choices.includes(value);
}

export function between(least: number, most: number): Check {
  return (value) => typeof value === "number" && value >= least && value <= most;
}

export function checked<Value>(value: Value, check: Check): Value {
  return check(value) ? value : invalidArgument(value);
}

/** A check stands for a property, or for a method `SetX(value)`; a nested shape for another object. */
export interface Shape {
  readonly [member: string]: Check | Shape;
}

/** An object that only keeps what is set on it. */
export function recorder(
  type: string,
  settings: Settings,
  shape: Shape,
  mayChange: () => void,
): Required<Pick<HostObject, "type" | "get" | "set" | "call">> {
  const object = { type, get: {} as Settings, set: {} as Settings, call: {} as Settings };
  for (const [member, kind] of Object.entries(shape)) {
    if (typeof kind !== "function") {
      object.get[member] = () => recorder(member, (settings[member] ??= {}), kind, mayChange);
      continue;
    }
    (/^Set[A-Z]/.test(member) ? object.call : object.set)[member] = (value: unknown) => {
      mayChange();
      settings[member] = checked(value, kind);
    };
  }
  return object;
}

export function extend(base: HostObject, more: Omit<HostObject, "type">): HostObject {
  return {
    ...base,
    ...more,
    get: { ...base.get, ...more.get },
    set: { ...base.set, ...more.set },
    call: { ...base.call, ...more.call },
  };
}
