# SPDX-License-Identifier: BSL-1.0
# shellcheck shell=bash
# What each task needs, as Debian packages. Sourced by the scripts that build.

program_packages=(g++ make ninja-build cmake libboost-dev libboost-program-options-dev
    libboost-graph-dev libboost-iostreams-dev zlib1g-dev libbz2-dev liblzma-dev libmetis-dev)
test_packages=("${program_packages[@]}" libboost-test-dev libeigen3-dev git bzip2 xz-utils)
python_packages=("${program_packages[@]}" python3-dev python3-venv)
# shellcheck disable=SC2034
ci_packages=("${test_packages[@]}" "${python_packages[@]}" ccache clang libclang-rt-dev clang-format clang-tidy
    shellcheck libboost-tools-dev libboost-mpi-dev libboost-serialization-dev openmpi-bin procps
    libsuitesparse-dev metis pkgconf)

is_installed() {
    # A particular version of Boost, such as libboost-test1.81-dev, serves as well.
    local pattern=$1
    [[ $1 == libboost*-dev && $1 != libboost-tools-dev ]] && pattern="${1%-dev}1.*-dev"
    dpkg-query --show --showformat='${db:Status-Status}\n' "$pattern" 2>/dev/null |
        grep -x installed >/dev/null
}

# Installs those of the given packages that are missing. It says so on standard error, and shows
# what the installer printed only if that fails.
install_packages() {
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        if [[ ! -f $build/CMakeCache.txt ]]; then
            echo "This is not Debian or Ubuntu. If the build fails, install a C++17 compiler," \
                "CMake 3.16, Boost 1.74 or later, and the equivalents of: $*" >&2
        fi
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        is_installed "$package" || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "Packages are missing. As root, run: apt-get install ${missing[*]}" >&2
            return 1
        fi
        as_root=(sudo)
    fi
    echo "Installing the missing packages: ${missing[*]}" >&2
    # Standard input may hold the user's graph.
    local log
    if ! log=$({
        "${as_root[@]}" apt-get update -qq || true
        "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
            apt-get install -y -qq --no-install-recommends "${missing[@]}"
    } 2>&1 </dev/null); then
        echo "$log" >&2
        return 1
    fi
}

build=${MINTRI_BUILD_DIR:-$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)/build}
# shellcheck disable=SC2034
jobs=$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)

# Ninja compiles the programs beside the library that they link, where Make would wait for it.
# A folder that is configured already keeps its generator.
choose_generator() {
    if command -v ninja >/dev/null; then
        export CMAKE_GENERATOR=${CMAKE_GENERATOR:-Ninja}
    fi
}

# Makes an environment with what the Python tests and checks need, and puts it first on the path.
enter_python_environment() {
    local folder=$build/python/environment
    local requirements
    requirements=$(dirname "${BASH_SOURCE[0]}")/../test/python/requirements.txt
    if ! cmp -s "$requirements" "$folder/requirements.txt"; then
        echo "Installing the Python packages in $folder" >&2
        python3 -m venv "$folder"
        "$folder/bin/pip" install --quiet --no-compile --requirement "$requirements"
        cp "$requirements" "$folder"
    fi
    PATH=$(cd "$folder/bin" && pwd):$PATH
    export PIP_DISABLE_PIP_VERSION_CHECK=1
}
