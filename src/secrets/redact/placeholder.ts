/** What stands in a secret's place. It has no quote or space, so that it breaks no JSON string and no shell word. */

const MARK = "REDACTED-BY-CTXGUARD";

/** `label` is a rule's id or a setting's name. */
export const placeholderFor = (label: string): string => `[${MARK}:${label}]`;

export const PLACEHOLDER: RegExp = new RegExp(`\\[${MARK}:[\\w.-]+\\]`, "g");

/** A model may quote only a part of one, or change its case. */
export const holdsPlaceholder = (text: string): boolean => new RegExp(MARK, "i").test(text);
