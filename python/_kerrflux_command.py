"""The `kerrflux` command of the Python package.

It stands outside the package, so that a run need not wait for NumPy to be imported.
"""

import os
import signal
import sys
from importlib.machinery import PathFinder


def main() -> int:
    package = PathFinder.find_spec("kerrflux", [os.path.dirname(__file__), *sys.path])
    folders = package.submodule_search_locations if package else None
    spec = PathFinder.find_spec("kerrflux._compiler", folders) if folders else None
    if spec is None or spec.loader is None:
        print(
            "kerrflux: the command needs the compiler, which this build does not have. Install "
            "the wheel, or install the compiler's libraries and then the package again",
            file=sys.stderr,
        )
        return 3
    # Python changes these as it starts, and the command is to end as any program does.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    for number in (signal.SIGPIPE, signal.SIGXFSZ):
        signal.signal(number, signal.SIG_DFL)

    compiler = spec.loader.create_module(spec)
    assert compiler is not None
    spec.loader.exec_module(compiler)
    return int(compiler.run_command([os.fsencode(word) for word in sys.argv]))
