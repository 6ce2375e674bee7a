/** States which values a tool accepts in its settings. A fault names the key, never the value. */

import * as v from "valibot";
import { isTable } from "../../support/data.js";
import type { JsonPath } from "../../text/json.js";
import { namesIn } from "./gates.js";

export type Shape = v.GenericSchema;
export type Shapes = Readonly<Record<string, Shape>>;

export interface ShapeFault {
  readonly path: JsonPath;
  readonly cause: string;
}

export const satisfying = (wanted: string, test: (value: unknown) => boolean): Shape =>
  v.custom(test, `must be ${wanted}`);

export const ANYTHING: Shape = v.unknown();
export const refused = (wanted: string): Shape => satisfying(wanted, () => false);

export const TEXT: Shape = v.string("must be a string");
export const SWITCH: Shape = v.boolean("must be true or false");
export const NUMBER: Shape = v.number("must be a number");
export const ANY_TABLE: Shape = satisfying("an object", isTable);
export const WHOLE: Shape = satisfying("a whole number", Number.isInteger);
export const COUNT: Shape = satisfying(
  "a whole number above 0",
  (value) => Number.isInteger(value) && Number(value) > 0,
);

export const listOf = (item: Shape): Shape => v.array(item, "must be a list");
export const TEXTS: Shape = listOf(TEXT);
export const orNull = (shape: Shape): Shape => v.nullable(shape);

export const oneOf = (names: string): Shape =>
  v.picklist([...namesIn(names)], `must be one of ${[...namesIn(names)].join(", ")}`);

/** The shape that fits the kind of value given, so that a fault deep in it is named. */
export const byValue = (choose: (value: unknown) => Shape): Shape => v.lazy(choose);

export const mapOf = (item: Shape): Shape =>
  byValue((value) => (isTable(value) ? v.record(v.string(), item) : ANY_TABLE));

/** Keys that are not named are let through. */
export function table(optional: Shapes, required: Shapes = {}): Shape {
  return byValue((value) => {
    if (!isTable(value)) return ANY_TABLE;
    const present = Object.entries(optional).filter(([key]) => Object.hasOwn(value, key));
    return v.looseObject({ ...Object.fromEntries(present), ...required }, "is missing");
  });
}

/** The same shape for each of the keys. */
export const each = (shape: Shape, keys: string): Shapes =>
  Object.fromEntries(Array.from(namesIn(keys), (key) => [key, shape]));

const keyText = (path: JsonPath): string =>
  path
    .map((step, index) => (typeof step === "number" ? `[${step}]` : index === 0 ? step : `.${step}`))
    .join("");

export function faultIn(shape: Shape, value: unknown): ShapeFault | undefined {
  const [issue] = v.safeParse(shape, value, { abortEarly: true }).issues ?? [];
  const path = issue?.path?.map(({ key }) => (typeof key === "number" ? key : String(key))) ?? [];
  return issue && { path, cause: `${keyText(path) || "its top level"} ${issue.message}` };
}
