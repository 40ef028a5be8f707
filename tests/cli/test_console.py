import pytest
from click.testing import CliRunner

import qgen
from qgen.cli import main
from qgen.errors import QgenError


@pytest.mark.parametrize(
    ("encoding", "text", "shown"),
    [
        ("cp1252", "−3.5 × 10⁻³ m³", "-3.5 × 10^-3 m³"),
        ("cp1252", "2 × 10¹⁰ Pa", "2 × 10^10 Pa"),
        ("cp1252", "σ′ ≤ Δu₁, Şule", "sigma' <= Deltau1, Sule"),
        ("cp437", "18 kN/m³", "18 kN/m^3"),
        ("cp1252", "ন", "\\u09a8"),
        ("utf-8", "−3.5 × 10⁻³ σ", "−3.5 × 10⁻³ σ"),
    ],
)
@pytest.mark.parametrize("is_error", [False, True])
def test_what_a_console_lacks_is_spelled_out(monkeypatch, encoding, text, shown, is_error):
    def export(*_, **__):
        if is_error:
            raise QgenError(text)
        return qgen.Exported("quiz.xml", (text,), ())

    monkeypatch.setattr(qgen, "export_moodle", export)
    assert shown in CliRunner(charset=encoding).invoke(main, ["export", "moodle", "exam.yaml"]).output
