// @ts-check
// Starts the page at /join.

import { fillWindow } from "../common/fill.js";
import { followSystemTheme } from "../common/system-theme.js";
import { SellerScreen } from "./contest/seller-screen.js";
import { BuyerScreen } from "./market/buyer-screen.js";
import { Phone } from "./room/phone.js";

const phone = new Phone();
const seller = new SellerScreen(phone);
phone.addScreen("contest", seller);
phone.addScreen("market", new BuyerScreen(phone));
document.body.replaceChildren(phone.root);
followSystemTheme(() => seller.stage.measure());
fillWindow(seller.stage.root, document.body);
phone.arrive(new URLSearchParams(location.search));
