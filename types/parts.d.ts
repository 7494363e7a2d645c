// Within this project every part is there. In the package, the build has each entry declare its own.
interface ImplicitTimeParts {
  auto: true;
  formats: true;
  amounts: true;
  mends: true;
  relative: true;
  calendars: true;
}
