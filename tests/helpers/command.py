"""The `heliotect` command, in this process and in English."""

import io
import os
from contextlib import redirect_stderr, redirect_stdout
from unittest.mock import patch

from heliotect.api.cli.main import main


def command_line(*arguments):
    """The exit code, the standard output and the standard error."""
    printed, errors = io.StringIO(), io.StringIO()
    with patch.dict(os.environ, LANGUAGE="en"), redirect_stdout(printed), redirect_stderr(errors):
        try:
            code = main(list(map(str, arguments)))
        except SystemExit as stop:
            code = stop.code
    return code, printed.getvalue(), errors.getvalue()
