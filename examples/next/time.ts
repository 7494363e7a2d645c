// The one place that imports the package and configures it.

import "implicit-time";
import { configure } from "implicit-time";

configure({ zone: "Asia/Tokyo" });
