"""`python -m kerrflux` is the `kerrflux` command."""

import sys

from _kerrflux_command import main

if __name__ == "__main__":
    sys.exit(main())
