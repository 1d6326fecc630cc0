"""`hydro_helpers.cli`, which is now `hydro_helpers.launcher.cli`."""

import sys

from hydro_helpers.launcher.cli import main

if __name__ == "__main__":
    sys.exit(main())
