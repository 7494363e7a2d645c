// A server component, rendered for each request.

import "../time";
import { LocalDate } from "implicit-time";

export const dynamic = "force-dynamic";

export default function ServerPage() {
  const isChristmas = "2023-12-25".toLocalDate().equals(new LocalDate(2023, 12, 25));
  return <p id="date">{`${"2023-12-25T10:30".toDateTime()} ${isChristmas}`}</p>;
}
