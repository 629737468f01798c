"""Imports run one way, and the public surface stays what the docs list."""

import ast
import subprocess
import sys
from graphlib import TopologicalSorter
from pathlib import Path

import mdst

PACKAGE = Path(__file__).parents[1] / "mdst"
# Each may import only from those before it.
ORDER = """errors checker site graph generators formats solver samples trace report saved comparison view
teaching jobs ui notebook result other_libraries api cli __init__ __main__""".split()  # noqa: SIM905
SOLVER_ORDER = "events options structures state paper start bounds practical exact forecast progress solve".split()  # noqa: SIM905


def imports_of(file):
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def test_imports_run_one_way():
    backwards = []
    for file in PACKAGE.rglob("*.py"):
        part = file.relative_to(PACKAGE).parts[0].removesuffix(".py")
        for name in imports_of(file):
            top, *rest = name.split(".")
            if (top == "mdst" and ORDER.index(rest[0]) > ORDER.index(part)) or (top == "streamlit" and part != "ui"):
                backwards.append((file.name, name))
    assert backwards == []


def solver_imports():
    """Each module of the solver, as a path below it, with those that it imports. Imports for types alone count too."""
    files = {
        file.relative_to(PACKAGE / "solver").with_suffix("").parts: file for file in PACKAGE.glob("solver/**/*.py")
    }
    for module, file in files.items():
        paths = [tuple(name.split(".")[2:]) for name in imports_of(file) if name.startswith("mdst.solver.")]
        yield module, {other for other in files for path in paths if path[: len(other)] == other}


def test_the_solvers_folders_import_one_way():
    place = SOLVER_ORDER.index
    pairs = [(module, other) for module, others in solver_imports() for other in others]
    assert {module[0] for pair in pairs for module in pair} == set(SOLVER_ORDER)
    assert [(module, other) for module, other in pairs if place(other[0]) > place(module[0])] == []


def test_the_solvers_modules_form_no_ring():
    TopologicalSorter(dict(solver_imports())).prepare()  # raises CycleError, which names the ring


def test_the_first_screen_loads_no_slow_library():
    script = (
        "import sys, mdst.ui.watch.page, mdst.jobs.kinds.solve as task, mdst.solver.options as options;"
        "task.solved_sample('layers', options.Options());"
        "print(*sorted({'numba', 'networkx', 'scipy.optimize', 'pyvis'} & set(sys.modules)))"
    )
    assert (
        subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.strip() == ""
    )


def test_the_docs_list_every_public_name():
    listed = (PACKAGE.parent / "docs" / "interface.md").read_text(encoding="utf-8")
    assert [name for name in mdst.__all__ if f"mdst.{name}" not in listed] == []
    assert all(getattr(mdst, name) for name in mdst.__all__)
