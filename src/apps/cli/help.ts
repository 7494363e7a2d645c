export const HELP = `implicit-time reads dates in tables, in logs, or one a line. With no file it reads standard input. It unpacks gzip.

Usage:
  implicit-time csv [file]      Write the table with its date columns as ISO text
  implicit-time log [files]     Write the logs, merged by time, with their timestamps as ISO text
  implicit-time read [dates]    Write each date as ISO text, or in the format of --print
  implicit-time infer [dates]   Say which format the dates have, and why
  implicit-time playground      Print the link to a local web page for trying patterns
  implicit-time                 Start a REPL

Examples:
  implicit-time read "Dec 25, 2023 4:05pm"
  implicit-time csv bank.csv > bank-iso.csv
  implicit-time csv trips.csv --join Date,Time --zone Europe/Berlin --to-zone UTC
  implicit-time log app.log access.log --zone UTC --since "4 Mar 2024 10:00"
  implicit-time read --file stamps.txt --zone Europe/Berlin --print unix
  implicit-time read --format d/M/yyyy --format iso < dates.txt

Options:
  --file <path>              read, infer: read this file
  --format <format>          A pattern or a name such as unix. May be given more than once
  --print <format>           The format to write
  --output <file>            read, csv, log: write this file, which may be the input
  --encoding <name>          The encoding of the input, such as windows-1253 or shift_jis
  --json                     infer, csv, log: write only the report, as data
  --column <name or number>  csv: rewrite this column. May be given more than once
  --except <name or number>  csv: leave this column as it is. May be given more than once
  --join <[name=]a,b,...>    csv: make one column of a date, a time and perhaps a zone, or of a year, month, day and so on
  --order-of <column=order>  csv: the order of one column, as Paid=DMY. May be given more than once
  --delimiter <character>    csv: the separator, such as ";" or tab
  --since <date>             log: keep the entries from this time on
  --until <date>             log: keep the entries before this time
  --zone <id>                The zone of text that names none, and of the result
  --to-zone <id>             The zone of the result, if it is not that of --zone
  --locale <tag>             The language of names, such as de
  --mode <mode>              smart, strict or joda
  --date-order <order>       DMY, MDY or YMD, where the dates leave it open
  --default-year <year>      The year of dates that have none, or recent
  --pivot-year <year>        Two-digit years fall within 50 years of this, or past
  --reference <date>         The ISO date or time to use as now, also for a missing year or day
  --prefer <side>            future or past, for a weekday, a time alone or a date with no year
  --weekdays <rule>          nearest or by-week, for "next Friday" under --format relative
  --calendar <id>            The dates are in this calendar: buddhist, roc, japanese, persian, islamic-umalqura
  --disambiguation <rule>    compatible, earlier, later or reject, for skipped and repeated times
  --zone-names <name=zone>   What an abbreviation means, as IST=+05:30. May be given more than once
  --offset-parsed            Keep the offset that the text has
  -h, --help                 Show this
  -v, --version              Show the version

The exit status is 0 if all was read, 1 if not, and 2 for wrong use or a file that cannot be read or written.`;
