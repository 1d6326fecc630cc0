"""Build the website. A notebook that fails, or any warning, fails the build."""

import os
import sys
from pathlib import Path

from jupyter_book.cli.main import main

from .kernels import use_unix_sockets
from .page_cache import forget_outdated

ROOT = Path(__file__).resolve().parents[1]

if __name__ == "__main__":
    os.environ["HYDRO_SITE"] = "1"  # reaches the kernels: explorers then need no Python behind them
    files = ["--config", str(ROOT / "book/_config.yml"), "--toc", str(ROOT / "book/_toc.yml")]
    use_unix_sockets()
    os.chdir(ROOT)  # _config.yml names the cache by a relative path
    forget_outdated(ROOT / "_build/.jupyter_cache")
    # --all, because Sphinx does not notice when only the helper or the data has changed
    main(["build", str(ROOT), "--all", "-W", "--keep-going", *files, *sys.argv[1:]])
