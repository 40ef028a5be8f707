"""The desk holds students' marks, and answers only to its own pages."""

from http.client import HTTPConnection
from urllib.parse import urlsplit

from qgen.desk.server import MAX_REQUEST
from tests.support import run, write


def test_only_the_desk_s_own_requests_are_answered(folder, start_desk):
    address = urlsplit(start_desk(folder)[1])
    root, own = address.path, address.netloc
    assert address.hostname == "127.0.0.1"
    (folder / "results" / "link.csv").symlink_to(write(folder.parent / "outside.csv", "secret"))

    def status(path, method="GET", **headers):
        connection = HTTPConnection(own)
        connection.request(method, path, headers={name.replace("_", "-"): text for name, text in headers.items()})
        with connection.getresponse() as response:
            connection.close()
            return response.status

    assert status(root) == status(root, Origin=f"http://{own}") == status(f"{root}results/report.html") == 200
    for path in ("/", "/students", "/static/desk.js", f"/{'0' * 32}/", f"{root[:-2]}/", "/%C3%A9/"):
        assert status(path) == 403
    for host in ("example.test", f"example.test:{address.port}", "127.0.0.1:1"):
        assert status(root, Host=host) == 403
    for origin in ("null", "http://example.test", "http://127.0.0.1:1", f"http://{own}.example.test"):
        assert status(f"{root}finish", "POST", Origin=origin) == 403
    for path in (
        "../../outside.csv",
        "..%2f..%2foutside.csv",
        "link.csv",
        "grading.json",
        "%00.csv",
        "a" * 999 + ".csv",
    ):
        assert status(f"{root}results/{path}") == 404
    assert status(f"{root}static/../app.py") == status(f"{root}card/99/Q1a") == 404
    assert status(f"{root}marks", "POST", Content_Length=str(MAX_REQUEST + 1)) == 413

    taken = run("desk", folder, "--port", address.port, "--no-browser")
    assert taken.exit_code == 1
    assert f"port {address.port} cannot be used" in taken.stderr
