// @ts-check
// Starts the page at /join.

import { fillWindow } from "../common/fill.js";
import { followSystemTheme } from "../common/system-theme.js";
import { Phone } from "./phone.js";

const phone = new Phone();
document.body.replaceChildren(phone.root);
followSystemTheme(() => phone.stage.measure());
fillWindow(phone.stage.root, document.body);
phone.arrive(new URLSearchParams(location.search));
