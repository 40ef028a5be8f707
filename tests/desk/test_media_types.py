"""The Windows registry may call any file plain text, and a browser then runs no script and shows no style."""

import os
from urllib.request import urlopen

from tests.support import ROOT, write

AS_THE_REGISTRY_DOES = """
import mimetypes
for suffix in (".js", ".css", ".html"):
    mimetypes.add_type("text/plain", suffix)
"""
ACCEPTED = {".js": {"text/javascript", "application/javascript"}, ".css": {"text/css"}, ".html": {"text/html"}}


def test_files_have_their_own_media_types_whatever_the_system_calls_them(folder, start_desk, tmp_path, monkeypatch):
    startup = write(tmp_path / "startup" / "sitecustomize.py", AS_THE_REGISTRY_DOES)
    monkeypatch.setenv("PYTHONPATH", str(startup.parent), prepend=os.pathsep)
    address = start_desk(folder)[1]
    static = [f"static/{path.name}" for path in (ROOT / "qgen/desk/static").iterdir() if path.suffix in ACCEPTED]
    assert "static/keys.js" in static
    for name in (*static, "results/report.html"):
        with urlopen(address + name) as response:
            assert response.headers.get_content_type() in ACCEPTED[name[name.rindex(".") :]], name
