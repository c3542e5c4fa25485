// @ts-check
// A question for students in one file.

import { el } from "../common/dom.js";
import { fillWindow } from "../common/fill.js";
import { followSystemTheme } from "../common/system-theme.js";
import { QuestionPage } from "../presenter/question.js";

const view = JSON.parse(document.getElementById("pnc-data")?.textContent ?? "");
const { stage } = new QuestionPage(view, document.body.appendChild(el("main")));
followSystemTheme(() => stage.measure());
fillWindow(stage.root, document.body);
