// Lets the ISO formats and other tools' patterns come from another release. Node has their code at hand.
// The build for bundlers leaves this file out, so that an app does not carry them for that alone.

import { fromJavaTime, fromMoment, fromStrftime } from "../dialects/lazy";
import { addMaker } from "../engine/layouts/other-release";
import { ISODateTimeFormat } from "../formatter/iso-date-time-format";

addMaker("strftime", fromStrftime);
addMaker("java.time", fromJavaTime);
addMaker("moment", fromMoment);
addMaker("iso", (name) => ISODateTimeFormat[name as "date"]?.());
