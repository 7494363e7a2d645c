import "../../../time";

export function GET(request: Request) {
  const text = new URL(request.url).searchParams.get("text") ?? "";
  return Response.json({ date: text.toDateTimeOption("auto") });
}
