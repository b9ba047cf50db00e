"""A real browser, for the tests of every page."""

import os
import shutil
from dataclasses import replace

import pytest
from selenium import webdriver
from selenium.webdriver.common.by import By
from selenium.webdriver.support.wait import WebDriverWait

import eagle_exp as ee
from eagle_exp.pages.explorer import explorer_page
from eagle_exp.results.catalogue import Catalogue

FLAGS = "headless disable-gpu disable-quic no-first-run disable-background-networking "
FLAGS += "disable-component-update disable-sync disable-dev-shm-usage"
WINDOW = 1400, 950


@pytest.fixture(scope="session", params=["chromium", "firefox"])
def browser(request):
    with {"chromium": chromium, "firefox": firefox}[request.param]() as driver:
        driver.set_window_size(*WINDOW)
        yield driver


def programs(browsers, driver):
    binary = next(filter(None, map(shutil.which, browsers)), None)
    if not binary or not shutil.which(driver):
        pytest.skip(f"{browsers[0]} and {driver} are not on PATH")
    return binary, shutil.which(driver)


def chromium():
    options = webdriver.ChromeOptions()
    options.binary_location, driver = programs(["chromium", "chromium-browser"], "chromedriver")
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    as_root = hasattr(os, "geteuid") and os.geteuid() == 0
    for flag in FLAGS.split() + ["no-sandbox"] * as_root:
        options.add_argument(f"--{flag}")
    return webdriver.Chrome(options, webdriver.ChromeService(driver))


def firefox():
    options = webdriver.FirefoxOptions()
    options.binary_location, driver = programs(["firefox-esr", "firefox"], "geckodriver")
    options.add_argument("-headless")
    options.set_preference("devtools.jsonview.enabled", False)
    return webdriver.Firefox(options, webdriver.FirefoxService(driver))


class Page:
    def __init__(self, driver, folder):
        self.driver, self.folder = driver, folder

    def explore(self, graph, title="test", **options):
        result = replace(ee.eagle(graph), hierarchy=ee.hierarchy(graph))
        path = self.folder / "report.html"
        path.write_text(explorer_page(Catalogue(result, graph), title, **options), encoding="utf-8")
        self.driver.get(path.as_uri())
        return result.hierarchy

    def open(self, html, fragment=""):
        path = self.folder / "page.html"
        path.write_text(html, encoding="utf-8")
        self.driver.get("about:blank")  # or a new fragment would not load the file again
        self.driver.get(path.as_uri() + fragment)

    def all(self, selector):
        return self.driver.find_elements(By.CSS_SELECTOR, selector)

    def texts(self, selector):
        script = "return [...document.querySelectorAll(arguments[0])].map((e) => e.textContent)"
        return self.driver.execute_script(script, selector)

    def shows(self, heading):
        WebDriverWait(self.driver, 20, 0.05).until(lambda _: heading in self.texts("#division")[0])

    def press(self, *keys):
        webdriver.ActionChains(self.driver).send_keys(*keys).perform()

    def members(self):
        return set(self.texts("#members span"))

    def point_at(self, element):
        webdriver.ActionChains(self.driver, 0).move_to_element(element).perform()


@pytest.fixture
def page(browser, tmp_path):
    yield Page(browser, tmp_path)
    browser.switch_to.default_content()
    if browser.name != "firefox":  # its driver keeps no log
        assert browser.get_log("browser") == []
