import "./core";
import { addPart } from "../core/engine/parts";
import { namedLayout } from "../parts/formats/lazy";

addPart("formats", namedLayout);
