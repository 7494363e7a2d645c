// Builds the fields of the form, once.

import { FIELD_LIST } from "../fields";
import { KINDS } from "../sheets/outcome";
import { byId, element, select } from "./dom";

/** The id of the list of suggestions that a field has. */
const LISTS: Record<string, string | undefined> = {
  zone: "zones",
  toZone: "zones",
  locale: "locales",
  year: "years",
  print: "names",
};

export function buildForm(): void {
  for (const [id, { label, choices, placeholder = "", isRare }] of FIELD_LIST) {
    if (id === "pattern") continue;
    const field = choices
      ? select(choices)
      : Object.assign(element("input", ""), {
          placeholder,
          spellcheck: false,
          autocapitalize: "off",
          autocomplete: "off",
        });
    field.id = id;
    if (LISTS[id]) field.setAttribute("list", LISTS[id]);
    byId(isRare ? "rare" : "usual").append(
      element("div", "", Object.assign(element("label", "", label), { htmlFor: id }), field),
    );
  }
  for (const kind of KINDS)
    byId("guessed").before(
      element(
        "label",
        "",
        Object.assign(element("input", ""), { type: "radio", name: "kind", id: `kind-${kind}` }),
        kind,
      ),
    );
}
