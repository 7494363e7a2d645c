import { addPart } from "../core/engine/parts";
import { newCalendarPart } from "../parts/calendars/lazy";

addPart("calendars", newCalendarPart());
