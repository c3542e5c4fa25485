"""Why these prices, and what if things were different? docs/library.md has the names.

The functions named with -ing are generators, for a worker process. Each item is a true result
by itself, so they can be stopped at any point.
"""

from pnc.analysis.accounting import Accounts, accounts
from pnc.analysis.changes import values_to_try, weights_to_try, with_value, with_weight, without
from pnc.analysis.choices import Choice, Outlook, choosing, mapped_outlook
from pnc.analysis.estimates import Best
from pnc.analysis.explanation import Explanation, explain, explaining, mapped_explanation
from pnc.analysis.few_prices import Limited
from pnc.analysis.mapping import Branch, SaleMap, sale_map
from pnc.analysis.misjudging import Misjudgement, misjudge
from pnc.analysis.profit import Profit, best_profit
from pnc.analysis.regretting import Owner, Regret, regret
from pnc.analysis.verdicts import Reach, Review, Verdict, mapped_review, review, reviewing
from pnc.analysis.waiting import Patience, Wait, patience
from pnc.analysis.what_if import (
    Point,
    Removal,
    Revenues,
    removing_consumers,
    removing_links,
    revenues,
    varying_value,
    varying_weight,
)

__all__ = [
    "Accounts",
    "Best",
    "Branch",
    "Choice",
    "Explanation",
    "Limited",
    "Misjudgement",
    "Outlook",
    "Owner",
    "Patience",
    "Point",
    "Profit",
    "Reach",
    "Regret",
    "Removal",
    "Revenues",
    "Review",
    "SaleMap",
    "Verdict",
    "Wait",
    "accounts",
    "best_profit",
    "choosing",
    "explain",
    "explaining",
    "mapped_explanation",
    "mapped_outlook",
    "mapped_review",
    "misjudge",
    "patience",
    "regret",
    "removing_consumers",
    "removing_links",
    "revenues",
    "review",
    "reviewing",
    "sale_map",
    "values_to_try",
    "varying_value",
    "varying_weight",
    "weights_to_try",
    "with_value",
    "with_weight",
    "without",
]
