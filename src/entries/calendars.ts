import { addPart } from "../core/engine/parts";
import { joinCopies } from "../core/strings/join";
import { newCalendarPart } from "../parts/calendars/lazy";

addPart("calendars", newCalendarPart());
joinCopies();
