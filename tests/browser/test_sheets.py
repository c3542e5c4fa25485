"""The sheets and the key, printed by a browser."""

import re

from axe_playwright_python.sync_playwright import Axe

from pnc.views.homework.printed_html import key_html, sheets_html
from tests.awkward_homework import awkward_names, fullest


def page_count(pdf):
    return len(re.findall(rb"/Type\s*/Page\b", pdf))


def test_each_student_gets_one_page_with_no_script(browser):
    with browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        for homework in (fullest(), awkward_names()):
            page.set_content(sheets_html(homework).decode())
            for paper in ("A4", "Letter"):
                assert page_count(page.pdf(format=paper)) == len(homework.variants)


def test_the_key_has_several_variants_to_a_page_and_both_are_accessible(browser):
    with browser.new_context() as context:
        page = context.new_page()
        for write in (sheets_html, key_html):
            page.set_content(write(awkward_names()).decode())
            assert [each["id"] for each in Axe().run(page).response["violations"]] == []
        assert page_count(page.pdf(format="A4")) <= 5
