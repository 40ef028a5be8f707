"""Measures the course's home page in Chromium: `python benchmarks/home_page.py [ROUNDS]`. It needs the dev extra.

Each round starts `qgen desk` afresh. Each time runs from the click or the key to what it asks for being on the page.
"""

import shutil
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from statistics import median

from playwright.sync_api import Page, sync_playwright

from qgen.render.pdf.browser.running import installed_browsers
from qgen.resources import EXAMPLES

SEARCHES = ["flow net", "density index", "setlement of clay", "pile group", "retaining wall", "boussinesq", "proctor"]
TESTS = {"class-test-1": "a class test", "final-exam": "a final exam"}
_FIRST_CARDS = "[...document.querySelectorAll('.statement')].slice(0, 4).every((card) => card.textContent)"
_SEARCH = """async (words) => {
    const [box, began] = [document.querySelector("#words"), performance.now()];
    box.value = words;
    box.dispatchEvent(new Event("input", { bubbles: true }));
    do await new Promise(requestAnimationFrame); while (document.body.ariaBusy === "true");
    return (performance.now() - began) / 1000;
}"""
_PREVIEW = "(old) => ![undefined, old].includes(document.querySelector('#draft img')?.src)"


def bank_times(page: Page, address: str) -> Iterator[tuple[str, float]]:
    began = time.perf_counter()
    page.goto(f"{address}bank")
    page.wait_for_function(_FIRST_CARDS)
    yield "The bank opens, with its first four statements", time.perf_counter() - began
    for words in SEARCHES:
        yield "A search", page.evaluate(_SEARCH, words)
        time.sleep(0.3)  # the next begins while this one's statements are still coming


def preview_times(page: Page, address: str, name: str) -> Iterator[tuple[str, float]]:
    page.goto(f"{address}tests/{name}/set")
    page.locator("#draft img").first.wait_for()
    page.locator("#heading summary").click()
    for day in range(1, 6):
        old = page.locator("#draft img").first.get_attribute("src")
        page.locator("#date").fill(f"{day} May")
        began = time.perf_counter()
        page.keyboard.press("Enter")
        page.wait_for_function(_PREVIEW, arg=old)
        yield f"The preview follows an edit to {TESTS[name]}", time.perf_counter() - began
        page.locator("#draft img:not([data-rough])").first.wait_for()


def one_round(page: Page) -> Iterator[tuple[str, float]]:
    with tempfile.TemporaryDirectory() as folder:
        course = shutil.copytree(EXAMPLES, Path(folder, "course"))
        command = [sys.executable, "-m", "qgen", "desk", course, "--no-browser"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
            try:
                address = server.stdout.readline().strip()
                yield from bank_times(page, address)
                for name in TESTS:
                    yield from preview_times(page, address, name)
            finally:
                server.kill()


if __name__ == "__main__":
    times = defaultdict(list)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=installed_browsers()[0])
        for _ in range(int(sys.argv[1]) if sys.argv[1:] else 3):
            with browser.new_context(viewport={"width": 1366, "height": 768}, bypass_csp=True) as context:
                for what, seconds in one_round(context.new_page()):
                    times[what].append(seconds)
    print("| What | Median | Slowest |\n|---|---|---|")
    for what, seconds in times.items():
        print(f"| {what} | {median(seconds) * 1000:,.0f} ms | {max(seconds) * 1000:,.0f} ms |")
