"""Installed away from the checkout, calcdoc has all that it needs."""

import os
import shutil
import subprocess
import sys

import pytest
from support import ROOT, outside_tool

SHIPPED = ("pyproject.toml", "README.md", "calcdoc", "clauses", "templates", "projects")


def run(*command, **options):
    result = subprocess.run([*map(str, command)], capture_output=True, text=True, **options)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


@pytest.mark.parametrize("route", ["wheel", "git"])
def test_an_installed_calcdoc_builds_the_project_that_it_writes(tmp_path, route):
    source, site, work = (tmp_path / name for name in ("source", "site", "work"))
    source.mkdir()
    work.mkdir()
    for name in SHIPPED:
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, source / name)
    if route == "wheel":
        run(sys.executable, "-m", "build", "--no-isolation", "--outdir", tmp_path / "dist", source)
        (package,) = (tmp_path / "dist").glob("*.whl")
    else:
        git = [outside_tool("git"), "-C", source, "-c", "user.name=test", "-c", "user.email=test@example.org"]
        for arguments in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "All"]):
            run(*git, *arguments)
        package = f"git+{source.as_uri()}"
    run(
        sys.executable,
        "-m",
        "pip",
        "install",
        "--no-deps",
        "--no-index",
        "--no-build-isolation",
        "--target",
        site,
        package,
    )
    shutil.rmtree(source)

    installed = {"cwd": work, "env": os.environ | {"PYTHONPATH": str(site)}}
    where = run(sys.executable, "-c", "from calcdoc.installation import CLAUSES; print(CLAUSES)", **installed)
    assert where.startswith(str(site))
    (work / "silo.yaml").write_text(run(sys.executable, "-m", "calcdoc", "new", **installed))
    depth = "governing" if route == "wheel" else "summary"
    run(sys.executable, "-m", "calcdoc", "build", "silo.yaml", "-o", "out", "--depth", depth, **installed)
    assert (work / "out" / "package.pdf").read_bytes().startswith(b"%PDF")
