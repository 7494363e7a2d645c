import { addCalendars } from "./shared/add";

addCalendars();
