"""The main job in real Firefox and WebKit, which Selenium drives."""

import os
import shutil
import subprocess
import sys
import warnings
from contextlib import contextmanager
from pathlib import Path

import pytest
from selenium import webdriver
from selenium.common import StaleElementReferenceException, WebDriverException
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.common.by import By
from selenium.webdriver.support.wait import WebDriverWait

from tests.browser.driving import Server

SEARCH_PATH = os.pathsep.join([os.environ["PATH"], str(Path(sys.prefix, "geckodriver", "bin"))])
MINI_BROWSER = next(Path("/usr/lib").glob("*/webkit2gtk-4.1/MiniBrowser"), None)


def program(*names):
    found = (shutil.which(str(name), path=SEARCH_PATH) for name in names)
    if path := next(filter(None, found), None):
        return path
    missing = f"NO {names[0]}: A BROWSER'S SMOKE TEST DID NOT RUN"
    assert not os.environ.get("CI"), missing
    warnings.warn(missing, stacklevel=1)
    pytest.skip(missing)


@contextmanager
def firefox(folder):
    options = webdriver.FirefoxOptions()
    options.binary_location = program("firefox-esr", "firefox")
    options.add_argument("-headless")
    options.set_preference("browser.download.folderList", 2)
    options.set_preference("browser.download.dir", str(folder))
    with webdriver.Firefox(options, webdriver.FirefoxService(program("geckodriver"))) as driver:
        yield driver


@contextmanager
def webkit(folder):
    options = webdriver.WebKitGTKOptions()
    options.binary_location = program(MINI_BROWSER or "MiniBrowser")
    options.add_argument("--automation")
    driver_path, screen = program("WebKitWebDriver"), program("Xvfb")
    command = [screen, "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1400x1000x24"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as display:
        try:
            own = {"DISPLAY": f":{display.stdout.readline().strip()}", "HOME": str(folder)}
            service = webdriver.WebKitGTKService(driver_path, env=os.environ | own)
            with webdriver.WebKitGTK(options, service) as driver:
                yield driver
        finally:
            display.terminate()


@pytest.mark.parametrize("launch", [firefox, webkit])
def test_edit_step_reload_download_and_compare(launch, tmp_path, monkeypatch):
    monkeypatch.setenv("SE_OFFLINE", "true")
    monkeypatch.setenv("SE_AVOID_STATS", "true")
    with launch(tmp_path) as driver, Server() as server:
        wait = WebDriverWait(driver, 90, 0.1, [StaleElementReferenceException]).until

        def find(selector):
            return wait(lambda _: driver.find_elements(By.CSS_SELECTOR, selector))[0]

        def reads(selector, text):
            wait(lambda _: text in find(selector).text, f"{selector} never read {text}")

        def click(tag, name):
            path = f"//{tag}[normalize-space()='{name}']"
            wait(lambda _: driver.find_element(By.XPATH, path).click() is None, f"no {name}")

        driver.set_window_size(1280, 900)
        driver.get(f"{server.url}/build")
        click("button", "Tables")
        find("[aria-label='Intrinsic value of F']").send_keys(
            Keys.END, Keys.BACKSPACE, "10", Keys.ENTER
        )
        reads(".pnc-scores", "22")  # greedy: F pays 12, A 4, and B, C and D 2 each
        click("a", "Play")
        reads(".pnc-stage [role=status]", "Start")
        driver.execute_script(
            """const scrubber = document.querySelector(".pnc-scrubber");
            for (let count = 1; count <= 130; count++) {
                scrubber.value = count % 2;
                scrubber.dispatchEvent(new Event("input"));
            }"""
        )
        ActionChains(driver).send_keys(*[Keys.PAGE_DOWN] * 4).perform()
        reads(".pnc-stage [role=status]", "Round 2")
        wait(lambda _: "step=4" in driver.current_url)
        marked = ".pnc-ledger [aria-current=true] td"
        assert wait(lambda _: find(marked).value_of_css_property("box-shadow")) != "none"

        driver.execute_script("window.isOld = true")
        driver.refresh()  # WebKit returns early, and commands fail while the page is replaced
        WebDriverWait(driver, 90, 0.1, [WebDriverException]).until(
            lambda _: (
                driver.execute_script("return !window.isOld && document.readyState") == "complete"
            )
        )
        reads(".pnc-stage [role=status]", "Round 2")
        wait(lambda _: find("[data-pnc-dialog=picker]").click() is None)
        reads("[aria-label='My networks']", "(edited)")
        find("dialog[open] [aria-label=Close]").click()
        click("a", "Compare")
        reads("[data-strategy=greedy] strong", "22")
        assert not driver.find_elements(By.CSS_SELECTOR, "[role=dialog], .pnc-message-error")
        click("button", "Share")
        reads(".pnc-share", "Copy link")  # which moves the buttons below it
        click("button", "Scenario file")
        wait(lambda _: any(b'"10"' in each.read_bytes() for each in tmp_path.rglob("a-clique*")))
