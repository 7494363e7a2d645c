"use client";

import "../../time";
import { useState } from "react";

export function DateField({ first }: { first: string }) {
  const [text, setText] = useState(first);
  return (
    <>
      <label>
        Date <input value={text} onChange={({ target }) => setText(target.value)} />
      </label>
      <p id="date">{text.toDateTimeOption("auto").map(String).getOrElse("No date")}</p>
    </>
  );
}
