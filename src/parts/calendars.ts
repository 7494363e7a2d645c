import { addCalendars } from "./add";

addCalendars();
