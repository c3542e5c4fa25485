// Text fields that follow the network, except while somebody is typing in them.

import { textField } from "../common/dom.js";

export function liveField(commit) {
  const input = textField("");
  let typing = false;
  input.addEventListener("input", () => (typing = true));
  input.addEventListener("blur", () => (typing = false));
  input.addEventListener("change", () => {
    typing = false;
    commit(input.value);
  });
  input.follow = (value, label) => {
    input.setAttribute("aria-label", label);
    if (!typing && input.value !== value) input.value = value;
  };
  return input;
}
