"""Time and memory of whole commands, each from a cold start, against their targets. Needs Linux or macOS.

Runs are interleaved and the median CPU time is taken, so that the ratios hold on a busy machine too.
"""

import os
import statistics
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

import yaml

PROJECTS = Path(__file__).parent.parent / "projects"
WELDED = PROJECTS / "wheat-welded.yaml"
CHECK_ROUNDS, BUILD_ROUNDS = 9, 3


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float


def run_once(arguments: list[str]) -> Cost:
    environment = {key: value for key, value in os.environ.items() if key != "PYTHONDONTWRITEBYTECODE"}
    process = subprocess.Popen(
        [sys.executable, *arguments], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, env=environment
    )
    _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) != 0:
        sys.exit(f"failed: {' '.join(arguments)}")
    return Cost(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))


def side_by_side(commands: list[list[str]], rounds: int) -> list[Cost]:
    runs = zip(*([run_once(command) for command in commands] for _ in range(rounds)), strict=True)
    return [Cost(statistics.median(run.seconds for run in each), max(run.megabytes for run in each)) for each in runs]


def with_thinner_slices(folder: Path, times: int) -> Path:
    """The welded example with every strake cut into so many."""
    project = yaml.load(WELDED.read_text(encoding="utf-8"), Loader=yaml.BaseLoader)
    for strake in project["silo"]["wall"]["strakes_top_down"]:
        strake["count"] = int(strake.get("count", 1)) * times
        strake["height"] = f"{float(strake['height'].split()[0]) / times:g} m"
    path = folder / f"times-{times}.yaml"
    path.write_text(yaml.safe_dump(project), encoding="utf-8")
    return path


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        projects = [str(WELDED), str(with_thinner_slices(folder, 10))]
        checks = [["-m", "calcdoc", "check", project] for project in projects]
        run_once(checks[0])  # leaves the bytecode that any installation has
        imports, check, long_check = side_by_side([["-c", "import numpy, pint, pydantic"], *checks], CHECK_ROUNDS)
        builds = [["-m", "calcdoc", "build", project, "-o", name] for project in projects]
        build, long_build = side_by_side(builds, BUILD_ROUNDS)

    rows = [
        ("`check` over importing numpy, pint and pydantic", check, imports, check.seconds / imports.seconds, 3),
        ("`check`, 90 strakes over 9", long_check, check, long_check.seconds / check.seconds, 12),
        ("`build`, 90 strakes over 9", long_build, build, long_build.seconds / build.seconds, 12),
    ]
    print("| Work | Measured | Result | Target |\n|---|---|---|---|")
    for title, cost, base, ratio, target in rows:
        print(f"| {title} | {cost.seconds:.2f} s over {base.seconds:.2f} s | {ratio:.1f} | under {target} |")
    print(f"| Peak memory of `build` | | {build.megabytes:.0f} MB | under 500 MB |")
    print(f"| The same with 90 strakes | | {long_build.megabytes:.0f} MB | |")
    sys.exit(any(ratio >= target for *_, ratio, target in rows) or build.megabytes >= 500)


if __name__ == "__main__":
    main()
