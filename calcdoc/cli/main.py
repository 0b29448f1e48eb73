"""The entry point: it lists the commands, and turns every error into a message and an exit code."""

import atexit
import errno
import gc
import io
import os
import sys
import traceback
from typing import Annotated, NoReturn

import typer

from calcdoc.cli import clause_commands, project_commands, record_commands
from calcdoc.cli.terminal import BAD_INPUT, INTERRUPTED, OUR_FAULT, tell
from calcdoc.installation import PROGRAM, InstallationError
from calcdoc.language.errors import InputError

_OBJECTS_BETWEEN_COLLECTIONS = 200_000

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
app.command()(project_commands.new)
app.command()(project_commands.check)
app.command()(project_commands.build)
app.command()(record_commands.explain)
app.command()(record_commands.diff)
app.command()(record_commands.verify)
app.command()(clause_commands.clause)
app.command()(clause_commands.clauses)
app.command()(clause_commands.schema)


def _print_version(wanted: bool) -> None:
    if wanted:
        print(PROGRAM)
        raise typer.Exit


@app.callback()
def calcdoc(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Eurocode calculation packages for steel silos.

    Exit codes: 0 pass, 1 fail, 2 bad input or usage, 3 incomplete, 4 calcdoc or its installation is at fault.
    """


def main() -> NoReturn:
    # A command is short and makes little garbage; collecting it would take a fifth of a check's time.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        app(prog_name="calcdoc")
    except InputError as error:
        _stop(str(error), BAD_INPUT)
    except InstallationError as error:
        _stop(str(error), OUR_FAULT)
    except KeyboardInterrupt:
        _stop("Interrupted.", INTERRUPTED)
    except Exception as error:
        _stop(_fault(error), OUR_FAULT)
    sys.exit(0)


def _fault(error: Exception) -> str:
    if os.environ.get("CALCDOC_TRACEBACK"):
        traceback.print_exception(error)
    if isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EFBIG, errno.EDQUOT):
        return f"Could not write ({error.strerror}). Free some space and run it again; earlier outputs are unchanged."
    if isinstance(error, ModuleNotFoundError):
        return f'The package "{error.name}" is missing. Install calcdoc again, with its dependencies.'
    return (
        f"{PROGRAM} has a fault and gives no result ({type(error).__name__}: {error}).\n"
        "Please report it, with your input and the output of a run with CALCDOC_TRACEBACK=1."
    )


def _stop(message: str, code: int) -> NoReturn:
    tell(message)
    sys.exit(code)
