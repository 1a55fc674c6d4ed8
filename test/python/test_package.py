# SPDX-License-Identifier: BSL-1.0

import doctest
import platform
import re
import shutil
import subprocess
import sys
from importlib import metadata, resources
from pathlib import Path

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


def test_metis_is_used_where_it_is_installed():
    if not Path("/usr/include/metis.h").exists():
        pytest.skip("METIS is not installed")
    assert mintri.has_metis


def test_the_core_has_no_instructions_of_newer_processors():
    if platform.machine() != "x86_64" or not shutil.which("objdump"):
        pytest.skip("this needs x86-64 and objdump")
    code = subprocess.check_output(["objdump", "-d", "--no-show-raw-insn", mintri._core.__file__])
    assert b"%xmm" in code
    assert not re.search(rb"%[yz]mm|\t(popcnt|lzcnt|pdep|shlx|andn) ", code)


def test_a_build_without_boost_says_what_to_install(tmp_path):
    options = ["-S", ROOT / "example/python", "-DCMAKE_DISABLE_FIND_PACKAGE_Boost=ON"]
    ended = subprocess.run(["cmake", "-B", tmp_path, *options], capture_output=True, text=True)
    assert ended.returncode != 0
    assert "apt-get install libboost-dev" in ended.stderr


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
