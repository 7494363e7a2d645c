export type Child = Node | string;

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** Strings become text nodes, so nothing that was pasted is ever markup. */
export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  className: string,
  ...children: Child[]
): HTMLElementTagNameMap[K] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

export function button(onClick: () => void, ...children: Child[]): HTMLButtonElement {
  const made = element("button", "", ...children);
  made.type = "button";
  made.addEventListener("click", onClick);
  return made;
}

const COPIED_MILLIS = 1500;

/** Makes a button copy a text, and say whether it could. With no text, it says `whyNone`. */
export function copyOnClick(
  target: HTMLElement,
  text: () => Promise<string | undefined> | string | undefined,
  whyNone: string = "",
): void {
  const label = target.textContent;
  const say = (outcome: string): void => {
    target.textContent = outcome;
    setTimeout(() => (target.textContent = label), COPIED_MILLIS);
  };
  target.setAttribute("aria-live", "polite");
  const copy = async (): Promise<string> => {
    const copied = await text();
    if (copied === undefined) return whyNone;
    await navigator.clipboard.writeText(copied);
    return "Copied";
  };
  // A page that is not served securely has no clipboard.
  target.addEventListener("click", () => void copy().then(say, () => say("Cannot copy")));
}

/** A list to choose from, with what is shown for each value. */
export function select(choices: Readonly<Record<string, string>>): HTMLSelectElement {
  return element(
    "select",
    "",
    ...Object.entries(choices).map(([value, shown]) => new Option(shown, value)),
  );
}

/** A browser has begun to save a file long before this. */
const KEPT_MILLIS = 60_000;

export function save({ name, bytes }: { name: string; bytes: Uint8Array }): void {
  const href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>]));
  Object.assign(element("a", ""), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MILLIS);
}
