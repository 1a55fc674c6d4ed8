# SPDX-License-Identifier: BSL-1.0

import doctest
import re
import subprocess
import sys
from importlib import metadata, resources

import pytest

import mintri
from support import ROOT


def test_the_version_and_the_types_are_installed():
    assert mintri.__version__ == metadata.version("mintri")
    assert f'"{mintri.__version__}"' in (ROOT / "boost_mintri/version.hpp").read_text()
    assert resources.files(mintri).joinpath("py.typed").is_file()


def test_only_networkx_and_numpy_are_needed():
    program = """
import sys
sys.modules.update(dict.fromkeys(["scipy", "pgmpy", "opt_einsum", "mintri._metis"]))
import mintri, numpy
assert not mintri.has_metis
assert mintri.best(numpy.ones((3, 3)))[0].width == 2
assert mintri.ContractionOptimizer()(["a", "a"], "", {"a": 2}) == [(0, 1)]
"""
    subprocess.run([sys.executable, "-c", program], check=True, timeout=120)


def test_the_docstrings_example():
    failed, attempted = doctest.testmod(mintri)
    assert attempted > 0
    assert failed == 0


@pytest.mark.parametrize("page", ["README.md", "doc/python.md"])
def test_each_example_of_the_manual_runs_alone(page, monkeypatch):
    monkeypatch.chdir(ROOT)
    examples = re.findall(r"^```python\n(.*?)^```", (ROOT / page).read_text(), re.M | re.S)
    assert examples
    for example in examples:
        exec(compile(example, page, "exec"), {})
