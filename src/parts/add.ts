// What importing each part does.

import { Interval } from "../amounts/interval";
import { joinEngine } from "../calendars/part";
import { setAdviser } from "../engine/explain/adviser";
import { addFormats } from "../engine/formats/table";
import { autoLayout } from "../guess/layout";
import { newAdviser } from "../mends/adviser";
import { namedLayout } from "../named/layouts";
import { relativeLayout } from "../relative/layout";
import { setIntervalClass } from "../values/local-date";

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
