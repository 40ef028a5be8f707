"""The policies of a managed browser that stop it printing, and the words by which each shows itself."""

from pathlib import Path

from qgen.errors import Place, QgenError

_POLICIES = {
    "remote debugging is disallowed": "RemoteDebuggingAllowed lets no other program drive it",
    "Headless mode is disallowed": "HeadlessMode does not let it run without a window",
    "(Not allowed)": "DeveloperToolsAvailability lets no other program drive its tabs",
    "ERR_BLOCKED_BY_ADMINISTRATOR": "URLBlocklist does not let it open qgen's pages",
    "JavaScript is turned off": "DefaultJavaScriptSetting turns JavaScript off",
}


class Forbidden(QgenError):
    """Installing the same browser again, or a newer one, would not help."""


def forbidding_policy(program: Path, said: str) -> Forbidden | None:
    """The error for the policy that explains what a browser said when it failed."""
    for sign, policy in _POLICIES.items():
        if sign in said:
            return Forbidden(f"this browser is managed, and its policy {policy}.", Place(str(program)))
    return None
