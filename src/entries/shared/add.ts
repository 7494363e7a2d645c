// What importing each part does.

import { Interval } from "../../parts/amounts/interval";
import { joinEngine } from "../../parts/calendars/part";
import { setAdviser } from "../../core/engine/explain/adviser";
import { addFormats } from "../../core/engine/layouts/table";
import { autoLayout } from "../../parts/auto/layout";
import { newAdviser } from "../../parts/mends/adviser";
import { namedLayout } from "../../parts/formats/layouts";
import { relativeLayout } from "../../parts/relative/layout";
import { setIntervalClass } from "../../core/values/local-date";

export function addAuto(): void {
  addFormats("auto", autoLayout);
}

export function addNamedFormats(): void {
  addFormats("formats", namedLayout);
}

export function addAmounts(): void {
  setIntervalClass(Interval);
}

export function addMends(): void {
  setAdviser(newAdviser);
}

export function addEveryPart(): void {
  addAuto();
  addNamedFormats();
  addAmounts();
  addMends();
}

export function addRelative(): void {
  addFormats("relative", relativeLayout);
}

export function addCalendars(): void {
  joinEngine();
}
