// A table's columns, each with a checkbox, an order and its count of stray cells.

import { clip } from "../../../core/util/quote";
import { inFields, ORDERS } from "../fields";
import { joinsIn } from "../sheets/request";
import type { Sheet, TableColumn } from "../sheets/sheet";
import { type Choices, listIn, type State } from "../state";
import type { Pick } from "./detail";
import { button, type Child, element, select } from "./dom";
import { ordersWith } from "./verdict";

/** To switch a joined column off is to part it again. */
function toggled(
  state: State,
  columns: readonly TableColumn[],
  column: TableColumn,
): Partial<Choices> {
  if (column.join)
    return {
      joins: joinsIn(state)
        .filter((join) => join !== column.join)
        .join("; "),
      columns: "",
    };
  const wanted = columns.filter((each) => each.isConverted !== (each === column));
  return { columns: wanted.map(({ number }) => number).join() || "none" };
}

export function columnsOf(state: State, { table }: Sheet, pick: Pick): Child[] {
  const { columns = [], shown, joinable = [] } = table ?? {};
  const rows = columns.map((column) => {
    const { number, isConverted, remark = "" } = column;
    const name = clip(column.name, 40);
    // The ids let the keyboard find its place again when all is drawn anew.
    const box = Object.assign(element("input", ""), {
      type: "checkbox",
      id: `convert-${number}`,
      checked: isConverted,
      ariaLabel: `Convert ${name}`,
    });
    box.addEventListener("change", () => pick(toggled(state, columns, column)));
    const show = Object.assign(
      button(() => pick({ column: String(number) }), name),
      { id: `show-${number}`, ariaPressed: String(number === shown) },
    );
    const order = Object.assign(select({ ...ORDERS, "": "order as found" }), {
      id: `order-${number}`,
      ariaLabel: `Order of ${name}`,
      value:
        listIn(state.orders)
          .find((each) => parseInt(each) === number)
          ?.split("=")[1] ?? "",
      disabled: state.pattern !== "",
    });
    order.addEventListener("change", () =>
      pick({ orders: ordersWith(state, number, order.value) }),
    );
    return element(
      "div",
      "column",
      box,
      show,
      order,
      element("small", isConverted && !remark.startsWith("0 ") ? "warn" : "", inFields(remark)),
    );
  });
  const joins = joinable.map((join) =>
    button(
      () =>
        pick({ joins: joinable.length > 1 ? joinable.join("; ") : join, columns: "", column: "" }),
      `Join ${joinable.map((each) => clip(each, 60).replaceAll(",", " + ")).join(", and ")}`,
    ),
  );
  return [...rows, ...joins.slice(0, 1)];
}
