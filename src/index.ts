import { install } from "./pure";

install();

export * from "./pure";
