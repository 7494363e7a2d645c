import "../../time";
import { DateField } from "./date-field";

export const dynamic = "force-dynamic";

export default function ClientPage() {
  // A value that is passed to a client component arrives as its text, so the prop is a string.
  return <DateField first={"2023-12-25T10:30".toDateTime().toString()} />;
}
